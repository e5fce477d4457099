//! Named kinds of input. With n inside the statement's bounds, so is everything else.

use super::case::{Case, STATEMENT_LIMIT};
use super::rng::Rng;

pub struct Shape {
    pub name: &'static str,
    pub about: &'static str,
    make: fn(u32, &mut Rng) -> Case,
}

impl Shape {
    pub fn case(&self, n: u32, seed: u64) -> Case {
        (self.make)(n, &mut Rng::new(seed))
    }

    /// False for the fixed shapes whose header gives the answer, whatever the orders are.
    pub fn runs_the_dp(&self) -> bool {
        !["longest-route", "no-refill"].contains(&self.name)
    }
}

pub fn all() -> impl Iterator<Item = &'static Shape> + Clone {
    FIXED.iter().chain(VARIED)
}

pub fn named(name: &str) -> Option<&'static Shape> {
    all().find(|shape| shape.name == name)
}

/// Shapes whose header follows from n. The arrays are m, k, p and c.
pub const FIXED: &[Shape] = &[
    Shape {
        name: "few-drinks",
        about: "9 drinks in a cart of 11",
        make: |n, rng| build(n, [11, 9, 3, 3], uniform, rng),
    },
    Shape {
        name: "front-room",
        about: "80 drinks, two servings a bottle, the front room only",
        make: |n, rng| build(n, [100, 80, 2, 2], uniform, rng),
    },
    Shape {
        name: "rear-room",
        about: "4000 drinks, the rear room only",
        make: |n, rng| build(n, [5000, 4000, 5, 1], uniform, rng),
    },
    Shape {
        name: "many-drinks",
        about: "k = n/10",
        make: |n, rng| build(n, [percent(n, 11), percent(n, 10), 4, 3], uniform, rng),
    },
    Shape {
        name: "most-drinks",
        about: "m = k = 0.6 n, two servings a bottle",
        make: |n, rng| build(n, [percent(n, 60), percent(n, 60), 2, 3], uniform, rng),
    },
    Shape {
        name: "skewed",
        about: "m = k = n/10, the low-numbered drinks far more popular",
        make: |n, rng| build(n, [percent(n, 10), percent(n, 10), 3, 3], skewed, rng),
    },
    Shape {
        name: "cycle",
        about: "1, 2, ..., 1000 over and over",
        make: |n, rng| build(n, [1200, 1000, 3, 3], cycle, rng),
    },
    Shape {
        name: "runs",
        about: "500 seats in a row order the same drink",
        make: |n, rng| build(n, [1000, 1000, 7, 3], runs, rng),
    },
    Shape {
        name: "hot-drink",
        about: "nine seats in ten order drink 1",
        make: |n, rng| build(n, [1000, 1000, 4, 3], hot, rng),
    },
    Shape {
        name: "one-bottle",
        about: "a cart of one bottle with two servings",
        make: |n, rng| build(n, [1, 1, 2, 3], uniform, rng),
    },
    Shape {
        name: "wide-cart",
        about: "m = k = 0.27 n and a hot drink: many routes stay alive",
        make: |n, rng| build(n, [percent(n, 27), percent(n, 27), 2, 2], hot, rng),
    },
    Shape {
        name: "huge-bottles",
        about: "m = k = 0.9 n, p = 0.07 n",
        make: |n, rng| build(n, [percent(n, 90), percent(n, 90), percent(n, 7), 3], uniform, rng),
    },
    Shape {
        name: "longest-route",
        about: "m = k = p = 1, the rear room only: the answer is n^2 + 1",
        make: |n, rng| build(n, [1, 1, 1, 1], uniform, rng),
    },
    Shape {
        name: "no-refill",
        about: "m = k = p = n",
        make: |n, rng| build(n, [n, n, n, 3], uniform, rng),
    },
];

/// Shapes whose header, too, comes from the seed.
pub const VARIED: &[Shape] = &[
    Shape { name: "mixed", about: "any header, any pattern of orders", make: mixed },
    Shape {
        name: "tight",
        about: "as mixed, with m at most k + 2",
        make: |n, rng| {
            let case = mixed(n, rng);
            Case { m: case.m.min(case.k + rng.between(0, 2)), ..case }
        },
    },
    Shape {
        name: "one-short",
        about: "as mixed, with m one under the bottles needed where k allows",
        make: |n, rng| {
            let case = mixed(n, rng);
            Case { m: case.k.max(case.bottles() - 1), ..case }
        },
    },
];

/// The order at a seat (counted from 0), given k.
type Pattern = fn(u32, u32, &mut Rng) -> u32;

fn uniform(_: u32, k: u32, rng: &mut Rng) -> u32 {
    rng.between(1, k)
}

fn skewed(_: u32, k: u32, rng: &mut Rng) -> u32 {
    rng.any_size(k)
}

fn cycle(seat: u32, k: u32, _: &mut Rng) -> u32 {
    seat % k + 1
}

fn runs(seat: u32, k: u32, _: &mut Rng) -> u32 {
    seat / 500 % k + 1
}

fn hot(_: u32, k: u32, rng: &mut Rng) -> u32 {
    if rng.one_in(10) {
        rng.between(1, k)
    } else {
        1
    }
}

fn build(n: u32, [m, k, p, c]: [u32; 4], pattern: Pattern, rng: &mut Rng) -> Case {
    Case { m, k, p, c, orders: (0..n).map(|seat| pattern(seat, k, rng)).collect() }
}

/// That part of n, and at least 1.
fn percent(n: u32, part: u32) -> u32 {
    (n * part / 100).max(1)
}

fn mixed(n: u32, rng: &mut Rng) -> Case {
    // Mostly leave enough orders a drink to force refills; now and then let k or p pass n.
    let limit = n.max(STATEMENT_LIMIT);
    let mut size = |usual: u32| {
        let high = if rng.one_in(16) { limit.min(4 * n) } else { usual.max(1) };
        rng.any_size(high)
    };
    let k = size(n / 2);
    let p = size((n / k).max(3));
    let m = limit.min(k + size(n / p) - 1);
    let c = rng.between(1, 3);
    let patterns: [Pattern; 8] = [uniform, uniform, uniform, skewed, skewed, cycle, runs, hot];
    build(n, [m, k, p, c], *rng.pick(&patterns), rng)
}
