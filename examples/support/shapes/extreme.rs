//! Shapes that push one quantity as far as n allows. Chance alone would seldom get there.

use super::patterns::{build, percent, uniform};
use super::steered::{random_phases, steer, Phase};
use super::Shape;
use crate::support::case::Case;
use crate::support::rng::Rng;

/// The extreme shapes that need a refill. The stress tool tries each with every c. An array given
/// to `build` holds m, k, p and c.
pub const EXTREME: &[Shape] = &[
    CLOGGED_CART,
    Shape {
        name: "clogged-wide",
        about: "as clogged-cart, with m = k = 0.7 n",
        make: |n, _| clogged(n, percent(n, 70), 2),
    },
    Shape {
        name: "clogged-deep",
        about: "as clogged-cart, with m = k = p = n/20: m p passes 2^31",
        make: |n, _| clogged(n, percent(n, 5), percent(n, 5)),
    },
    Shape {
        name: "clogged-binary",
        about: "as clogged-deep, at a power of two: m p reaches 2^32",
        make: |n, _| {
            let size = percent(n, 5).next_power_of_two();
            clogged(n, size, size)
        },
    },
    Shape {
        name: "free-middle",
        about: "one free place near both ends, and all m at the middle",
        make: |n, rng| three_phases(n, [Free::One, Free::All, Free::One], rng),
    },
    Shape {
        name: "free-ends",
        about: "all m places free near both ends, and one at the middle",
        make: |n, rng| three_phases(n, [Free::All, Free::One, Free::All], rng),
    },
    Shape {
        name: "restless-cart",
        about: "m = k = n/10, and the free places change course 200 times",
        make: |n, rng| {
            let k = percent(n, 10);
            let phases = random_phases(n, k, 200, rng);
            Case { m: k, k, p: 2, c: 3, orders: steer(k, 2, &phases, rng) }
        },
    },
    Shape {
        name: "three-legs",
        about: "m = 0.4 n, k = p = 1",
        make: |n, rng| build(n, [percent(n, 40), 1, 1, 1], uniform, rng),
    },
    Shape {
        name: "two-legs",
        about: "m = 0.33 n, k = p = 2",
        make: |n, rng| build(n, [percent(n, 33).max(2), 2, 2, 2], uniform, rng),
    },
    Shape {
        name: "last-seat",
        about: "m = k = n - 2, all ordered: the last seat alone needs a refill",
        make: |n, _| clogged(n, n.saturating_sub(2).max(1), 2),
    },
    Shape {
        name: "deep-bottles",
        about: "as clogged-cart, with m = k = n/10 and p = 0.3 n",
        make: |n, _| clogged(n, percent(n, 10), percent(n, 30)),
    },
    Shape {
        name: "long-text",
        about: "m = k = n/5, and only the upper half of the drinks is ordered",
        make: |n, rng| build(n, [percent(n, 20), percent(n, 20), 2, 3], upper_half, rng),
    },
    Shape {
        name: "telling-tail",
        about: "m = k = n/2, long orders, and the last three decide the refill",
        make: |n, _| telling_tail(n),
    },
];

/// The extreme shapes that need no refill. c makes no difference, so the stress tool tries each
/// once.
pub const NEVER_REFILLED: &[Shape] = &[
    Shape {
        name: "longest-text",
        about: "m = k = p = n, and every seat orders drink n",
        make: |n, _| Case { m: n, k: n, p: n, c: 1, orders: vec![n; n as usize] },
    },
    Shape {
        name: "all-different",
        about: "m = k = n, p = 1, each drink once: just enough places",
        make: |n, _| Case { m: n, k: n, p: 1, c: 2, orders: (1..=n).rev().collect() },
    },
    Shape {
        name: "one-for-all",
        about: "m = k = 1, p = n: the bottle is just large enough",
        make: |n, rng| build(n, [1, 1, n, 3], uniform, rng),
    },
    Shape {
        name: "one-bucket",
        about: "multiples of 1109, which collide in a C++ unordered_map",
        make: one_bucket,
    },
];

pub const CLOGGED_CART: Shape = Shape {
    name: "clogged-cart",
    about: "m = k = n/5, p = 2: each drink once, then drink 1 to the end",
    make: |n, _| clogged(n, percent(n, 20), 2),
};

/// Makes a case whose cart is clogged with part-used bottles. Every drink is ordered once, which
/// leaves one place for all the later bottles.
pub fn clogged(n: u32, k: u32, p: u32) -> Case {
    let orders = (1..=n).map(|seat| if seat <= k { seat } else { 1 });
    Case { m: k, k, p, c: 3, orders: orders.collect() }
}

/// How many of the cart's places are free.
enum Free {
    One,
    All,
}

/// Makes a case with a phase each for the front, the middle and the rear of the cabin. The middle
/// is off centre, so that symmetry helps no guess.
fn three_phases(n: u32, [front, middle, rear]: [Free; 3], rng: &mut Rng) -> Case {
    let k = percent(n, 4);
    let phase = |last_seat, free| {
        let held = match free {
            Free::One => k - 1,
            Free::All => 0,
        };
        Phase { last_seat, held, spread: k, repeats: false }
    };
    let phases = [phase(percent(n, 30), front), phase(percent(n, 60), middle), phase(n, rear)];
    Case { m: k, k, p: 2, c: 3, orders: steer(k, 2, &phases, rng) }
}

fn upper_half(_: u32, k: u32, rng: &mut Rng) -> u32 {
    rng.between(k / 2 + 1, k)
}

/// Makes a case that catches a reader that loses the end of a long input. Two identical halves open
/// m bottles and empty them all, and just before the last order one more is opened. A reader that
/// stops early misses that bottle. One that goes on with zeros, or with its last order, opens
/// others.
fn telling_tail(n: u32) -> Case {
    let k = ((n - 1) / 2).max(1);
    let drinks = (k / 2).max(1);
    let half = (0..k).map(|seat| k - seat % drinks);
    let mut orders: Vec<_> = half.clone().chain(half).collect();
    orders.truncate(n as usize);
    while orders.len() < n as usize {
        orders.insert(orders.len() - 1, drinks);
    }
    Case { m: k, k, p: 2, c: 2, orders }
}

/// Makes a case whose drinks collide in a C++ `unordered_map`. libstdc++ 12 hashes an int to
/// itself, and has 1109 buckets for 542 to 1109 keys. So each multiple of 1109 is ordered once, and
/// then only the five that lie deepest in their common bucket: the last to come before the table
/// grew.
fn one_bucket(n: u32, rng: &mut Rng) -> Case {
    const BUCKETS: u32 = 1109;
    const DEEPEST: u32 = 541;
    let stride = BUCKETS.min(n);
    let keys = (n / stride).min(BUCKETS);
    let mut deep = || DEEPEST.min(keys) - rng.between(0, 4.min(keys - 1));
    let orders = (1..=n).map(|seat| stride * if seat <= keys { seat } else { deep() });
    Case { m: stride * keys, k: stride * keys, p: 2, c: 3, orders: orders.collect() }
}
