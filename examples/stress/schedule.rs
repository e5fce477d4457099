//! Which input comes when. Small ones fail most readably, but many flaws need a large one.
//! So a run opens with one quick climb from three seats to the limits, and then climbs again and
//! again, with fewer of the slow cases.

use std::iter;

use crate::support::case::{Case, FEWEST_SEATS, STATEMENT_LIMIT};
use crate::support::rng::Rng;
use crate::support::shapes::{self, Shape};

/// A range of n, and how many cases it has in the opening climb and in each later one.
struct Stage {
    seats: (u32, u32),
    opening: usize,
    later: usize,
}

const STAGES: [Stage; 7] = [
    Stage { seats: (FEWEST_SEATS, 5), opening: 50, later: 9 },
    Stage { seats: (5, 8), opening: 60, later: 26 },
    Stage { seats: (8, 14), opening: 60, later: 26 },
    Stage { seats: (14, 60), opening: 45, later: 21 },
    Stage { seats: (60, 2000), opening: 35, later: 12 },
    Stage { seats: (2000, 100_000), opening: 20, later: 4 },
    Stage { seats: (STATEMENT_LIMIT, STATEMENT_LIMIT), opening: 30, later: 2 },
];

/// Every header with m, k and p at 1 or at the limit.
const CORNERS: [[u32; 3]; 6] = {
    const MOST: u32 = STATEMENT_LIMIT;
    [[1, 1, 1], [1, 1, MOST], [MOST, 1, 1], [MOST, 1, MOST], [MOST, MOST, 1], [MOST, MOST, MOST]]
};

/// `cases` inputs, all inside the statement's limits, each with the name of its shape.
pub fn inputs(seed: u64, cases: u32) -> impl Iterator<Item = (&'static str, Case)> {
    let (mut rng, mut turn) = (Rng::new(seed), 0);
    stages(cases).map(move |stage| match stage.seats {
        (STATEMENT_LIMIT, _) => {
            turn += 1;
            at_the_limits(turn - 1, &mut rng)
        }
        (fewest, most) => {
            let shapes = if most > 100 && rng.one_in(3) { shapes::TIMED } else { shapes::VARIED };
            let (shape, n) = (rng.pick(shapes), rng.between(fewest, most));
            with_any_rooms(shape, n, &mut rng)
        }
    })
}

/// The work that is still to do, as a multiple of that in the first `done` cases.
pub fn work_ahead(done: u32, cases: u32) -> f64 {
    // A rough figure: starting a program takes as long as reading 20,000 seats.
    let work = |stage: &Stage| 20_000.0 + f64::from(stage.seats.0 + stage.seats.1) / 2.0;
    let (opening, later) = (opening(cases), climb(|stage| stage.later));
    let later_mean = later.iter().copied().map(work).sum::<f64>() / later.len() as f64;
    let work_through = |last: usize| {
        let in_the_opening: f64 = opening.iter().copied().take(last).map(work).sum();
        in_the_opening + later_mean * last.saturating_sub(opening.len()) as f64
    };
    work_through(cases as usize) / work_through(done as usize) - 1.0
}

/// The stage of each case of a run.
fn stages(cases: u32) -> impl Iterator<Item = &'static Stage> {
    let later = climb(|stage| stage.later).into_iter().cycle();
    opening(cases).into_iter().chain(later).take(cases as usize)
}

/// A run that is shorter than the opening climb takes longer steps through it.
fn opening(cases: u32) -> Vec<&'static Stage> {
    let whole = climb(|stage| stage.opening);
    let steps = whole.len().min(cases as usize);
    (1..=steps).map(|step| whole[(step * whole.len() - 1) / steps]).collect()
}

fn climb(cases: fn(&Stage) -> usize) -> Vec<&'static Stage> {
    STAGES.iter().flat_map(|stage| iter::repeat(stage).take(cases(stage))).collect()
}

/// Each shape as it is, from the one with the largest answer. Then each corner, with the most
/// seats and with the fewest. Then the shapes again, with any rooms and n odd or even.
fn at_the_limits(turn: usize, rng: &mut Rng) -> (&'static str, Case) {
    let mut shapes = shapes::all().cycle().skip_while(|shape| shape.name != "longest-route");
    let count = shapes::all().count();
    let mut shape = |turn: usize| shapes.nth(turn % count).expect("a cycle has no end");
    match turn.checked_sub(count) {
        None => {
            let shape = shape(turn);
            (shape.name, shape.case(STATEMENT_LIMIT, rng.bits()))
        }
        Some(turn) if turn < 2 * CORNERS.len() => {
            let ([m, k, p], n) = (CORNERS[turn / 2], [STATEMENT_LIMIT, FEWEST_SEATS][turn % 2]);
            // Drink k is ordered, and the room is the one that longest-route lacks.
            ("extremes", Case { m, k, p, c: 2, orders: (0..n).map(|seat| k - seat % k).collect() })
        }
        Some(turn) => {
            let (shape, n) = (shape(turn - 2 * CORNERS.len()), STATEMENT_LIMIT - rng.between(0, 1));
            with_any_rooms(shape, n, rng)
        }
    }
}

fn with_any_rooms(shape: &Shape, n: u32, rng: &mut Rng) -> (&'static str, Case) {
    (shape.name, Case { c: rng.between(1, 3), ..shape.case(n, rng.bits()) })
}
