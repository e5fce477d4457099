//! A default run reaches the inputs that break solutions. No solution is run here.

use crate::cases::schedule;
use crate::support::case::{Case, STATEMENT_LIMIT};
use crate::support::shapes::NEVER_REFILLED;

/// What makes a case hard, found by walking it and refilling as late as possible.
struct Traits {
    n: u64,
    m: u64,
    k: u64,
    p: u64,
    c: u32,
    refills: u64,
    longest_leg: u64,
    /// The free places a fifth of the way along, at the middle, and a fifth from the end.
    free: [u64; 3],
    /// Of the orders, each with its blank.
    bytes: u64,
}

fn traits(case: &Case) -> Traits {
    let [n, m, k, p] = [case.n(), case.m, case.k, case.p].map(u64::from);
    let mut found =
        Traits { n, m, k, p, c: case.c, refills: 0, longest_leg: 0, free: [0; 3], bytes: 0 };
    let mut left = vec![0; case.k as usize + 1];
    let mut aboard = 0;
    let mut part_used = 0;
    let mut leg = 0;
    for (seat, &drink) in (1..).zip(&case.orders) {
        let left = &mut left[drink as usize];
        if *left == 0 {
            if aboard == m {
                found.refills += 1;
                aboard = part_used;
                leg = 0;
            }
            *left = case.p;
            aboard += 1;
            part_used += 1;
        }
        *left -= 1;
        part_used -= u64::from(*left == 0);
        leg += 1;
        found.longest_leg = found.longest_leg.max(leg);
        if let Some(place) = [n / 5, n / 2, n - n / 5].iter().position(|&mark| mark == seat) {
            found.free[place] = m - part_used;
        }
        let powers = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];
        found.bytes += 1 + powers.iter().filter(|&&power| power <= drink).count() as u64;
    }
    found
}

type Property = fn(&Traits) -> bool;

/// A case that needs a refill has each of these, with each c.
const WITH_EACH_C: &[(&str, Property)] = &[
    ("a middling size", |it| (100_001..900_000).contains(&it.n)),
    ("an odd n at the limit", |it| it.n == 999_999),
    ("many drinks and many refills", |it| it.k * it.refills > 70_000_000_000),
    ("m p past 2^31", |it| (1 << 31..1 << 32).contains(&(it.m * it.p))),
    ("m p past 2^32", |it| it.m * it.p >= 1 << 32),
    ("many drinks and p past 2^18", |it| it.k >= 100_000 && it.p > 1 << 18),
    ("k past 2^19 and many refills", |it| it.k > 1 << 19 && it.refills > 100_000),
    ("nearly a million drinks", |it| it.k > 999_000),
    ("a free middle", |it| it.free[0] <= 1 && it.free[1] >= 30_000 && it.free[2] <= 1),
    ("free ends", |it| it.free[0] >= 30_000 && it.free[1] <= 1 && it.free[2] >= 30_000),
    ("a few very long legs", |it| it.refills >= 2 && it.longest_leg >= 400_000),
    ("a leg past 2^19", |it| (1 << 19..900_000).contains(&it.longest_leg)),
    ("six-digit orders throughout", |it| it.bytes == 7_000_000),
];

#[test]
fn a_default_run_reaches_every_kind_of_hard_input() {
    let mut run = Vec::new();
    for (shape, case) in schedule::inputs(1, 2000) {
        assert!(case.obeys_the_statement(), "{shape}: {}", case.header());
        run.push(traits(&case));
    }
    assert_eq!(run.len(), 2000);
    let (refilled, straight): (Vec<_>, Vec<_>) = run.iter().partition(|it| it.refills > 0);

    for (name, holds) in WITH_EACH_C {
        for c in 1..=3 {
            assert!(refilled.iter().any(|it| it.c == c && holds(it)), "{name}, c = {c}");
        }
    }
    for from in [100_001, 300_000, 500_000, 700_000] {
        assert!(refilled.iter().any(|it| (from..from + 200_000).contains(&it.n)), "n from {from}");
    }
    assert!((16..=19).all(|bits| refilled.iter().any(|it| it.n == 1 << bits)));
    assert!(straight.iter().any(|it| it.bytes == 8_000_000));

    // Where the time goes. Two of the shapes for timing have no refill.
    let large_and_straight = straight.iter().filter(|it| it.n > 100_000).count();
    assert!(large_and_straight <= NEVER_REFILLED.len() + 2, "{large_and_straight}");
    assert!(run.iter().map(|it| it.n).sum::<u64>() < 130 * u64::from(STATEMENT_LIMIT));
}
