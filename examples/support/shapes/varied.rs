//! Shapes whose header, too, comes from the seed.

use super::patterns::{build, cycle, hot, runs, skewed, uniform, Pattern};
use super::{steered, Shape};
use crate::support::case::{Case, STATEMENT_LIMIT};
use crate::support::rng::Rng;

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
    STEERED,
];

pub const STEERED: Shape = Shape {
    name: "steered",
    about: "any header, and phases that each have their own free places",
    make: steered::random_case,
};

fn mixed(n: u32, rng: &mut Rng) -> Case {
    // Usually each drink gets enough orders to force refills. Now and then k or p exceeds n.
    let limit = n.max(STATEMENT_LIMIT);
    let mut size = |usual: u32| {
        let high = if rng.one_in(16) { limit.min(4 * n) } else { usual.max(1) };
        rng.log_uniform(high)
    };
    let k = size(n / 2);
    let p = size((n / k).max(3));
    let m = limit.min(k + size(n / p) - 1);
    let c = rng.between(1, 3);
    let patterns: [Pattern; 8] = [uniform, uniform, uniform, skewed, skewed, cycle, runs, hot];
    build(n, [m, k, p, c], *rng.pick(&patterns), rng)
}
