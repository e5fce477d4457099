//! Which input comes when: small ones first, because they fail most readably.

use crate::support::case::{Case, FEWEST_SEATS, STATEMENT_LIMIT};
use crate::support::rng::Rng;
use crate::support::shapes::{self, Shape};

/// Up to which hundredth of a run each range of n is used. The rest is at full size.
const STAGES: [(u64, u32, u32); 6] = [
    (10, FEWEST_SEATS, 5),
    (35, 5, 8),
    (60, 8, 14),
    (80, 14, 60),
    (92, 60, 2000),
    (97, 2000, 100_000),
];

/// `cases` inputs, all inside the statement's limits.
pub fn inputs(seed: u64, cases: u32) -> impl Iterator<Item = (&'static Shape, Case)> {
    let mut rng = Rng::new(seed);
    // At full size the shapes take turns, from the one with the largest answer.
    let mut extremes = shapes::all().cycle().skip_while(|shape| shape.name != "longest-route");
    (1..=cases).map(move |number| {
        let hundredths = (u64::from(number) * 100 - 1) / u64::from(cases);
        let (shape, n) = match STAGES.iter().find(|stage| hundredths < stage.0) {
            Some(&(_, fewest, most)) => {
                let shapes =
                    if most > 100 && rng.one_in(3) { shapes::FIXED } else { shapes::VARIED };
                (rng.pick(shapes), rng.between(fewest, most))
            }
            None => {
                (extremes.next().expect("a cycle has no end"), STATEMENT_LIMIT - rng.between(0, 1))
            }
        };
        let case = Case { c: rng.between(1, 3), ..shape.case(n, rng.bits()) };
        (shape, case)
    })
}
