//! Orders that steer the cart's number of free places, seat by seat.
//!
//! A part-used bottle cannot be unloaded, so a refill has m places less the part-used bottles to
//! fill. That number sets the length of the legs, the width of a DP's window and the count of
//! refills. Orders drawn at random keep it near one value all along the cabin.

use std::collections::VecDeque;

use crate::support::case::Case;
use crate::support::rng::Rng;

/// A stretch of the cabin in which the cart aims at one number of part-used bottles.
pub struct Phase {
    pub last_seat: u32,
    /// How many part-used bottles to hold whenever one runs out. It must be less than k.
    pub held: u32,
    /// How many of the latest bottles share the orders. With 1, bottles run out at even intervals.
    pub spread: u32,
    /// Whether a drink that has just run out is the next to be opened, or waits for its turn.
    pub repeats: bool,
}

struct Bottle {
    drink: u32,
    left: u32,
}

/// Opens bottles while the cart holds no more than a phase's target, and otherwise finishes them.
pub fn steer(k: u32, p: u32, phases: &[Phase], rng: &mut Rng) -> Vec<u32> {
    let mut part_used: Vec<Bottle> = Vec::new();
    let mut other_drinks: VecDeque<u32> = (1..=k).collect();
    let mut orders = Vec::new();
    for phase in phases {
        while orders.len() < phase.last_seat as usize {
            let aboard = part_used.len() as u32;
            let place = if aboard <= phase.held {
                let drink = other_drinks.pop_front().expect("a target is less than k");
                part_used.push(Bottle { drink, left: p });
                aboard
            } else {
                aboard - rng.between(1, phase.spread.min(aboard))
            };
            let bottle = &mut part_used[place as usize];
            orders.push(bottle.drink);
            bottle.left -= 1;
            if bottle.left == 0 {
                let drink = part_used.swap_remove(place as usize).drink;
                if phase.repeats {
                    other_drinks.push_front(drink);
                } else {
                    other_drinks.push_back(drink);
                }
            }
        }
    }
    orders
}

/// Draws a header under which a refill can be needed, then the phases, and then a numbering of the
/// drinks.
pub fn random_case(n: u32, rng: &mut Rng) -> Case {
    let most_drinks = *rng.pick(&[n / 16, n / 4, n - 1]);
    let k = rng.edge_biased(1, most_drinks.max(1));
    let later_seats = n - k;
    // Small bottles let the cart change quickly, and with n/k servings all can still run out.
    let most_servings = *rng.pick(&[3, 5, n / k, later_seats]);
    // With p = 1 no bottle is ever part-used, so there is nothing to steer.
    let p = if later_seats < 2 || rng.one_in(10) {
        1
    } else {
        rng.edge_biased(2, most_servings.clamp(2, later_seats))
    };
    // No orders open more than k + later_seats / p bottles. Only m = k can get down to one place.
    let largest_cart = k + (later_seats / p).saturating_sub(1);
    let m = if rng.one_in(2) { k } else { rng.edge_biased(k, largest_cart) };
    // c = 3 is drawn twice as often as the others, because that is where solutions differ most.
    let c = *rng.pick(&[1, 2, 3, 3]);

    let changes = if rng.one_in(3) { rng.log_uniform(500) } else { rng.between(0, 5) };
    let phases = random_phases(n, k, changes, rng);
    let numbers = random_numbering(k, rng);
    let orders = steer(k, p, &phases, rng).into_iter().map(|drink| numbers[drink as usize - 1]);
    Case { m, k, p, c, orders: orders.collect() }
}

/// Cuts the cabin at `changes` random seats, and gives each stretch a random phase.
pub fn random_phases(n: u32, k: u32, changes: u32, rng: &mut Rng) -> Vec<Phase> {
    let mut last_seats: Vec<_> = (0..changes).map(|_| rng.between(1, n)).chain([n]).collect();
    last_seats.sort_unstable();
    last_seats.into_iter().map(|last_seat| random_phase(last_seat, k, rng)).collect()
}

fn random_phase(last_seat: u32, k: u32, rng: &mut Rng) -> Phase {
    let count = rng.edge_biased(1, k);
    let held = *rng.pick(&[0, count - 1, k - count, k - 1]);
    let spread = *rng.pick(&[1, count, k]);
    Phase { last_seat, held, spread, repeats: rng.one_in(2) }
}

/// Gives the numbers 1 to k: in order, from the top, shuffled, or at a stride.
fn random_numbering(k: u32, rng: &mut Rng) -> Vec<u32> {
    let mut numbers: Vec<u32> = (1..=k).collect();
    match rng.between(1, 4) {
        1 => {}
        2 => numbers.reverse(),
        3 => rng.shuffle(&mut numbers),
        _ => {
            let stride = rng.edge_biased(1, k);
            numbers = (1..=stride).flat_map(|first| (first..=k).step_by(stride as usize)).collect();
        }
    }
    numbers
}
