//! Random cases with fewer seats than a failing one: fresh from the generator, or cut from it.
//! They get out of a case from which no single edit leads.

use super::best::Best;
use super::{carts, cuts};
use crate::support::case::{self, Case, FEWEST_SEATS};
use crate::support::rng::Rng;
use crate::support::shapes::{self, Shape, STEERED};

/// Draws one candidate. `shape` is that of the case that first failed, and `best` must have more
/// than the fewest seats.
pub fn draw(best: &Best, shape: &Shape, rng: &mut Rng) -> Case {
    if rng.one_in(2) && is_affordable(best.case.n(), rng) {
        variation(&best.case, rng)
    } else {
        fresh_case(best, shape, rng)
    }
}

/// Decides at random whether to run n seats. The more a run costs, the less likely it is, so the
/// large sizes do not take all the time.
fn is_affordable(n: u32, rng: &mut Rng) -> bool {
    rng.bits() % case::work(n) < case::work(0)
}

fn fresh_case(best: &Best, shape: &Shape, rng: &mut Rng) -> Case {
    let n = fewer_seats(best.case.n(), rng);
    let mut case = match rng.between(1, 8) {
        1 | 2 => shape.case(n, rng.bits()),
        3 | 4 => STEERED.case(n, rng.bits()),
        5 => rng.pick(shapes::VARIED).case(n, rng.bits()),
        6 => rng.pick(shapes::EXTREME).case(n, rng.bits()),
        _ => plain_case(n, rng),
    };
    if rng.one_in(2) {
        case = carts::keep_leg_count(best.case.m, best.bottles, &case);
    }
    Case { c: if rng.one_in(8) { rng.between(1, 3) } else { best.case.c }, ..case }
}

/// Draws a number of seats below `n`. Most draws are log-uniform, and some are near `n`, for a flaw
/// that needs a large case.
fn fewer_seats(n: u32, rng: &mut Rng) -> u32 {
    loop {
        let fewer = if rng.one_in(4) { rng.between(n / 4, n - 1) } else { rng.log_uniform(n - 1) };
        if fewer >= FEWEST_SEATS && is_affordable(fewer, rng) {
            return fewer;
        }
    }
}

/// Makes a case that often has one drink and a few bottles, so that p is about as large as n lets
/// it be. The shapes seldom give that, and it is the smallest form of a flaw that needs a certain
/// p.
fn plain_case(n: u32, rng: &mut Rng) -> Case {
    let k = if rng.one_in(2) { 1 } else { rng.edge_biased(1, n - 1) };
    let later_seats = n - k;
    let most_bottles = if rng.one_in(2) { later_seats } else { later_seats.min(3) };
    let later_bottles = rng.log_uniform(most_bottles);
    let p = rng.between(later_seats / (later_bottles + 1), later_seats / later_bottles).max(1);
    Case { m: k - 1 + rng.edge_biased(1, later_bottles), ..shapes::clogged(n, k, p) }
}

/// Makes a random cut in `whole`, and then fits a cart to the rest in a random way.
fn variation(whole: &Case, rng: &mut Rng) -> Case {
    let part = random_cut(whole, rng);
    let case = match rng.between(1, 6) {
        1 => part,
        2 => cuts::with_fewest_drinks(&part),
        3 => carts::keep_shortfall(whole, &part),
        4 => carts::keep_spare_ratio(whole, &part),
        5 => carts::keep_leg_count(whole.m, whole.bottles(), &part),
        _ => carts::with_cart(&part, rng.edge_biased(1, part.bottles().clamp(1, whole.m))),
    };
    // Rounding may have left the cart one place off.
    if rng.one_in(4) {
        carts::with_cart(&case, (case.m + rng.between(0, 2)).saturating_sub(1))
    } else {
        case
    }
}

/// Takes a sizeable part out of `case`. Slight cuts are avoided, because they wear a failure down
/// until it only just fails, and then no bold cut works.
fn random_cut(case: &Case, rng: &mut Rng) -> Case {
    let least = (case.n() / 16).max(1);
    let length = least * rng.log_uniform(case.n() / 2 / least);
    let from = rng.between(0, case.n() - length);
    let share = 1.0 / f64::from(rng.between(2, 6));
    match rng.between(1, if case.p > 2 { 5 } else { 4 }) {
        1 => cuts::without_seats(case, from..from + length),
        2 => cuts::without_bottles(case, from..from + length),
        3 => cuts::thinned(case, share, rng.bits() as u32),
        4 => cuts::thinned(case, 1.0 - share, rng.bits() as u32),
        _ => cuts::with_smaller_bottles(case, rng.between(1, case.p - 1)),
    }
}
