//! The distance: against the oracle on small inputs, and the textbook solution on the rest.

use crate::common::feed::distance;
use crate::common::small_cases;
use crate::helpers::oracle;
use crate::support::case::Case;
use crate::support::rng::Rng;
use crate::support::shapes;
use crate::{reference, textbook};

const MILLION: u32 = 1_000_000;

#[track_caller]
fn agrees_with_textbook(case: &Case) -> u64 {
    let text = case.text();
    let expected = textbook::solve(text.as_bytes());
    assert_eq!(reference::distance(&text), expected, "{:?}", case.header());
    expected
}

fn agrees_with_oracle(case: &Case) {
    assert_eq!(agrees_with_textbook(case), oracle::distance(case), "{case:?}");
}

#[test]
fn every_small_input_matches_the_oracle() {
    let cases = small_cases::up_to(6);
    assert_eq!(cases.len(), 12_258);
    cases.iter().for_each(agrees_with_oracle);
}

#[test]
fn random_small_inputs_match_the_oracle() {
    let mut rng = Rng::new(1);
    for _ in 0..600 {
        let n = rng.between(7, 14);
        let k = rng.between(1, 4);
        let m = rng.between(k, 4);
        let p = rng.between(1, 4);
        let c = rng.between(1, 3);
        let orders = (0..n).map(|_| rng.between(1, k)).collect();
        agrees_with_oracle(&Case { m, k, p, c, orders });
    }
}

#[test]
fn medium_inputs_match_the_textbook() {
    let mut rng = Rng::new(2);
    let mut with_refills = 0;
    for round in 0..12_000 {
        let n = rng.between(1, if round % 8 == 0 { 20_000 } else { 200 });
        let case = rng.pick(shapes::VARIED).case(n, round);
        with_refills += u32::from(agrees_with_textbook(&case) > u64::from(n) + 1);
    }
    assert!(with_refills > 6_000, "only {with_refills} cases needed a refill");
}

#[test]
fn every_shape_matches_the_textbook_at_a_million_seats() {
    for shape in shapes::all() {
        let mut case = shape.case(MILLION, 3);
        for c in 1..=3 {
            case.c = c;
            agrees_with_textbook(&case);
        }
    }
}

#[test]
fn refills_around_the_middle_seat_use_the_nearer_room() {
    for n in [MILLION - 1, MILLION] {
        for seat in n / 2 - 1..=n / 2 + 2 {
            // Drink 2 holds one place all the way. Drink 1 runs out at `seat` and is wanted at the
            // next, which forces the one refill to fall exactly there.
            let order = |i| if i == 1 || (i > seat + 1 && i % 2 == 0) { 2 } else { 1 };
            let case = Case { m: 2, k: 2, p: seat - 1, c: 3, orders: (1..=n).map(order).collect() };
            assert_eq!(agrees_with_textbook(&case), u64::from(n + 1 + 2 * seat.min(n - seat)));
        }
    }
}

#[test]
fn a_cart_just_under_the_bottles_needed_refills() {
    let mut case = shapes::named("many-drinks").unwrap().case(MILLION, 4);
    let straight = u64::from(MILLION) + 1;
    for (short, c) in [(0, 3), (1, 1), (1, 2), (1, 3), (2, 3)] {
        case.m = case.bottles() - short;
        case.c = c;
        assert_eq!(agrees_with_textbook(&case) > straight, short > 0);
    }
}

#[test]
fn carts_that_just_fill_the_ring() {
    // One drink, so that no bottle need be open at the split and the join reads all m+1 entries.
    for m in (0..=10).flat_map(|bits| 1 << bits..=(1 << bits) + 1) {
        for n in 9_998..=10_001 {
            agrees_with_textbook(&Case { m, k: 1, p: 2, c: 3, orders: vec![1; n] });
        }
    }
}

#[test]
fn bottle_sizes_at_the_edge_of_each_counter_width() {
    // Every drink opens a bottle and fills the cart; then two of them run out again and again.
    let mut rng = Rng::new(5);
    for k in [2, 8_192, 8_193, 20_000] {
        let orders = (1..=k).chain((k..300_000).map(|_| k - rng.between(0, 1))).collect();
        let mut case = Case { m: k, k, p: 0, c: 3, orders };
        for p in [1, 2, 254, 255, 256, 257, 65_534, 65_535, 65_536, 65_537] {
            case.p = p;
            assert!(agrees_with_textbook(&case) > u64::from(case.n()) + 1);
        }
        case.p = case.n() + 1;
        assert_eq!(agrees_with_textbook(&case), u64::from(case.n()) + 1);
    }
}

#[test]
fn many_drinks_with_big_bottles() {
    let mut rng = Rng::new(7);
    for seed in 0..40 {
        let mut case = shapes::named("skewed").unwrap().case(100_000, seed);
        case.p = rng.between(200, 1200);
        case.c = rng.between(1, 3);
        // Open every drink early, so that each bottle that runs out forces a refill.
        case.orders.splice(..0, 1..=case.k);
        assert!(agrees_with_textbook(&case) > u64::from(case.n()) + 1);
    }
}

#[test]
fn single_servings_for_every_cart_and_cabin() {
    for (n, m) in (1..=80).flat_map(|n| (1..=n + 1).map(move |m| (n, m))) {
        for c in 1..=3 {
            agrees_with_textbook(&Case { m, k: 1, p: 1, c, orders: vec![1; n as usize] });
        }
    }
}

#[test]
fn the_longest_routes_need_64_bits() {
    // With one bottle there is a refill after every p-th seat, so the sums are known outright.
    let case = |n: u32, p, c| Case { m: 1, k: 1, p, c, orders: vec![1; n as usize] };
    assert_eq!(distance(&case(MILLION, 1, 1)), 1_000_000_000_001);
    assert_eq!(distance(&case(MILLION, 1, 2)), 1_000_000_000_001);
    assert_eq!(distance(&case(MILLION, 1, 3)), 500_001_000_001);
    assert_eq!(distance(&case(MILLION, 2, 1)), 500_000_000_001);
    assert_eq!(distance(&case(MILLION, 2, 2)), 500_000_000_001);
    assert_eq!(distance(&case(MILLION, 2, 3)), 250_001_000_001);
    assert_eq!(distance(&case(10 * MILLION, 1, 1)), 100_000_000_000_001);
    assert_eq!(distance(&case(10 * MILLION, 2, 2)), 50_000_000_000_001);
}

#[test]
fn ten_times_the_statement_bounds() {
    let limit = 10 * MILLION;
    agrees_with_textbook(&shapes::named("most-drinks").unwrap().case(limit, 6));
    let case = Case { m: limit, k: limit, p: limit, c: 3, orders: vec![limit, 1, limit - 1] };
    assert_eq!(distance(&case), 4);
}
