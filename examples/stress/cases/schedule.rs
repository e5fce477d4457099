//! Which input comes when. Small ones fail most readably, but many flaws need a large one.
//! So a run opens with one round from three seats to every extreme. Then it repeats a shorter
//! round, mostly of steered carts, with few of the slow sizes.

use std::collections::HashSet;
use std::{iter, slice};

use super::corners::{CORNERS, OVERSIZED};
use crate::support::case::{self, Case, FEWEST_SEATS, STATEMENT_LIMIT as MOST};
use crate::support::rng::Rng;
use crate::support::shapes::{self, Shape, LONGEST_ROUTE, STEERED};

/// What one case of a run is drawn from.
#[derive(Clone, Copy)]
struct Slot {
    /// The shapes to draw from, each as likely as the others.
    shapes: &'static [Shape],
    /// The least and the greatest n.
    seats: (u32, u32),
    /// The c to use, if not the shape's own.
    rooms: Option<u32>,
    /// Whether to draw again if the case has no refill. Such a case has the answer n + 1, and tests
    /// little more than the reader.
    wants_a_refill: bool,
}

/// A slot is drawn again until it gives a case worth running, but no more often than this.
const MOST_DRAWS: usize = 20;
/// Up to this n, the same case would come up again and again, so a run remembers its cases.
const FEW_SEATS: u32 = 14;

/// `cases` inputs, all inside the statement's limits, each with the name of its shape.
pub fn inputs(seed: u64, cases: u32) -> impl Iterator<Item = (&'static str, Case)> {
    let mut rng = Rng::new(seed);
    let mut tried = HashSet::new();
    let slots = first_round(cases).into_iter().chain(later_round().into_iter().cycle());
    slots.take(cases as usize).map(move |slot| {
        let (name, case) = slot.fill(&tried, &mut rng);
        if case.n() <= FEW_SEATS {
            tried.insert(case.clone());
        }
        (name, case)
    })
}

/// The work that is still to do, as a multiple of that in the first `done` cases.
pub fn work_ahead(done: u32, cases: u32) -> f64 {
    let first = first_round(cases);
    let later = later_round();
    let later_mean = later.iter().map(Slot::work).sum::<f64>() / later.len() as f64;
    let work_through = |last: usize| {
        let in_the_first: f64 = first.iter().take(last).map(Slot::work).sum();
        in_the_first + later_mean * last.saturating_sub(first.len()) as f64
    };
    work_through(cases as usize) / work_through(done as usize) - 1.0
}

/// The slots of the first round. A run that is too short for all of them takes the same share of
/// each stage.
fn first_round(cases: u32) -> Vec<Slot> {
    let stages = [
        varied_slots(50, (FEWEST_SEATS, 5)),
        varied_slots(50, (5, 8)),
        varied_slots(50, (8, 14)),
        varied_slots(40, (14, 60)),
        varied_slots(30, (60, 2000)),
        CORNERS.iter().map(|corner| fixed_slot(corner, FEWEST_SEATS)).collect(),
        varied_slots(20, (2000, 100_000)),
        // A tree or a table sized to a power of two may lack room for point 0.
        (16..=19).map(|bits| refilling_slot(&[STEERED], (1 << bits, 1 << bits))).collect(),
        full_size_slots(),
    ];
    let whole: usize = stages.iter().map(Vec::len).sum();
    let wanted = whole.min(cases as usize);
    let mut slots = Vec::new();
    let mut passed = 0;
    for stage in stages {
        passed += stage.len();
        let share = passed * wanted / whole - slots.len();
        slots.extend(&stage[..share]);
    }
    slots
}

/// The slots that are repeated after the first round, for as long as the run lasts.
fn later_round() -> Vec<Slot> {
    let stages = [
        varied_slots(10, (5, 8)),
        varied_slots(16, (8, 14)),
        varied_slots(16, (14, 60)),
        varied_slots(20, (60, 2000)),
        vec![slot_of(&[OVERSIZED], (FEWEST_SEATS, 2000)); 1],
        vec![refilling_slot(shapes::TIMED, (60, 30_000)); 2],
        vec![refilling_slot(shapes::EXTREME, (60, 30_000)); 2],
        varied_slots(22, (2000, 30_000)),
        vec![refilling_slot(&[STEERED], (30_000, 100_000)); 6],
        vec![refilling_slot(&[STEERED], (100_000, 300_000)); 1],
        vec![refilling_slot(&[STEERED], (250_000, 600_000)); 1],
        vec![refilling_slot(&[STEERED], (500_000, MOST)); 1],
        vec![refilling_slot(&[STEERED], (MOST - 1, MOST)); 2],
    ];
    stages.concat()
}

/// The slots of a million seats. First come the extreme shapes with each c, starting with the one
/// that has the largest answer. Then each other shape with a fixed header comes once.
fn full_size_slots() -> Vec<Slot> {
    let mut slots = Vec::new();
    for shift in 0..3 {
        // Neighbours differ in c, so that even a short run meets every layout of the rooms.
        for (turn, shape) in (shift..).zip(iter::once(&LONGEST_ROUTE).chain(shapes::EXTREME)) {
            slots.push(Slot { rooms: Some(turn % 3 + 1), ..fixed_slot(shape, MOST) });
        }
    }
    let timed = shapes::TIMED.iter().filter(|shape| shape.name != LONGEST_ROUTE.name);
    let others = shapes::NEVER_REFILLED.iter().chain(timed);
    slots.extend(others.map(|shape| fixed_slot(shape, MOST)));
    slots
}

/// Gives `count` slots of the shapes whose header is random. Over half of the cases are steered,
/// and a few have no refill.
fn varied_slots(count: usize, seats: (u32, u32)) -> Vec<Slot> {
    let mix = [
        refilling_slot(shapes::VARIED, seats),
        refilling_slot(&[STEERED], seats),
        slot_of(shapes::VARIED, seats),
        refilling_slot(&[STEERED], seats),
        refilling_slot(shapes::VARIED, seats),
    ];
    mix.into_iter().cycle().take(count).collect()
}

fn fixed_slot(shape: &'static Shape, n: u32) -> Slot {
    slot_of(slice::from_ref(shape), (n, n))
}

fn refilling_slot(shapes: &'static [Shape], seats: (u32, u32)) -> Slot {
    Slot { wants_a_refill: true, ..slot_of(shapes, seats) }
}

fn slot_of(shapes: &'static [Shape], seats: (u32, u32)) -> Slot {
    Slot { shapes, seats, rooms: None, wants_a_refill: false }
}

impl Slot {
    fn fill(&self, tried: &HashSet<Case>, rng: &mut Rng) -> (&'static str, Case) {
        for _ in 1..MOST_DRAWS {
            let (name, case) = self.draw(rng);
            let is_a_repeat = case.n() <= FEW_SEATS && tried.contains(&case);
            let lacks_a_refill = self.wants_a_refill && case.bottles() <= case.m;
            if !is_a_repeat && !lacks_a_refill {
                return (name, case);
            }
        }
        self.draw(rng)
    }

    fn draw(&self, rng: &mut Rng) -> (&'static str, Case) {
        let shape = rng.pick(self.shapes);
        let case = shape.case(rng.edge_biased(self.seats.0, self.seats.1), rng.bits());
        (shape.name, Case { c: self.rooms.unwrap_or(case.c), ..case })
    }

    fn work(&self) -> f64 {
        case::work((self.seats.0 + self.seats.1) / 2) as f64
    }
}
