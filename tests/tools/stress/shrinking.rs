//! How small a failure gets. The shrinker has a budget of runs here, and no clock.

use crate::common::small_cases;
use crate::helpers::flawed::{self, Solver};
use crate::reduce::shrink::{shrink, Halt};
use crate::support::case::Case;
use crate::support::shapes::{self, STEERED};

/// The tool makes at least as many, unless they take 30 s.
const RUNS: u32 = 1200;

/// Shrinks a case of this shape and size that `solver` gets wrong. Counts the runs too.
fn shrunk(solver: Solver, shape: &str, n: u32, seed: u64) -> (Case, u32) {
    let fails = |case: &Case| solver(case) != flawed::right(case);
    let shape = shapes::named(shape).unwrap();
    let draws = (1000 * seed..).take(1000).map(|seed| shape.case(n, seed));
    let mut draws = draws.flat_map(|case| [Case { c: 3, ..case.clone() }, Case { c: 2, ..case }]);
    let mut smallest = draws.find(fails).expect("the shape shows the flaw");
    let mut runs = 0;
    let _ = shrink(smallest.clone(), shape, seed, &mut |smaller| {
        assert!(smaller.obeys_the_statement() && smaller.n() <= smallest.n());
        if runs == RUNS {
            return Err(Halt::OutOfTime);
        }
        runs += 1;
        let fails = fails(smaller);
        if fails {
            smallest = smaller.clone();
        }
        Ok(fails)
    });
    (smallest, runs)
}

/// No case with under `fewest` seats fails.
#[track_caller]
fn assert_within_twice(fewest: u32, solver: Solver, shape: &str, n: u32) {
    for seed in 1..=2 {
        let (case, _) = shrunk(solver, shape, n, seed);
        assert!((fewest..=2 * fewest).contains(&case.n()), "seed {seed}: {}", case.header());
    }
}

#[test]
fn a_claim_that_is_nearly_true_fits_on_paper() {
    for (solver, fewest, shape, n) in [
        (flawed::single_refill as Solver, 9, "two-legs", 100_000),
        (flawed::single_refill, 9, "steered", 2000),
        (flawed::window_ends, 5, "steered", 2000),
        (flawed::first_valley, 7, "mixed", 2000),
        (flawed::ternary_search::<3>, 6, "restless-cart", 20_000),
    ] {
        let fails = |case: &Case| solver(case) != flawed::right(case);
        let first = (3..).find(|&n| small_cases::that_refill(n).any(|case| fails(&case)));
        assert_eq!(first, Some(fewest));
        assert_within_twice(fewest, solver, shape, n);
    }
}

/// The join has at most n/2 + 1 choices.
#[test]
fn a_search_that_needs_many_choices() {
    assert_within_twice(60, flawed::ternary_search::<30>, "steered", 20_000);
    assert_within_twice(2000, flawed::ternary_search::<1000>, "steered", 50_000);
}

#[test]
fn a_flaw_that_needs_a_long_leg() {
    assert_within_twice(101, flawed::short_sight, "steered", 20_000);
    assert_within_twice(2048, flawed::skipped_block, "steered", 50_000);
}

#[test]
fn a_rule_that_only_a_long_cabin_gets() {
    assert_within_twice(2001, flawed::rule_for_one_drink, "three-legs", 100_001);
}

#[test]
fn a_flaw_that_needs_a_certain_p() {
    // A bottle of that size must run out before the last seat.
    let least_p = (1..).find(|&p| f64::from(p) * (1.0 / f64::from(p)) < 1.0);
    assert_eq!(least_p, Some(49));
    assert_within_twice(50, flawed::reciprocal, "steered", 20_000);
    assert_within_twice(3, flawed::byte_counters, "steered", 20_000);
}

#[test]
fn a_flaw_that_needs_many_drinks() {
    assert_within_twice(501, flawed::few_part_used, "steered", 20_000);
}

/// A refill takes m + p seats or more.
#[test]
fn a_flaw_that_needs_m_and_p_at_once() {
    assert_within_twice(2 << 10, flawed::narrow_product, "clogged-binary", 100_000);
}

/// The greatest answer is n^2 + 1.
#[test]
fn an_overflow_shrinks_to_the_first_n_that_has_it() {
    assert_eq!(shrunk(flawed::narrow_sum, "longest-route", 100_000, 1).0.n(), 46_341);
}

#[test]
fn the_header_and_the_orders_shrink_too_and_then_it_stops() {
    let (case, runs) = shrunk(|_| 0, "huge-bottles", 100_000, 1);
    assert_eq!(case, Case { m: 1, k: 1, p: 1, c: 1, orders: vec![1, 1, 1] });
    assert!(runs < 20, "{runs}");
    let (case, runs) = shrunk(flawed::window_ends, "steered", 200, 1);
    assert!(case.n() == 5 && case.m <= 3 && runs < 200, "{case:?} in {runs}");
}

#[test]
fn no_case_is_run_twice() {
    let mut offered = std::collections::HashSet::new();
    let ending = shrink(STEERED.case(12, 1), &STEERED, 1, &mut |case| {
        assert!(offered.insert(case.clone()), "{case:?}");
        Ok(false)
    });
    assert!(ending.is_ok() && offered.len() > 100);
}

#[test]
fn it_stops_at_once_when_the_time_is_up() {
    let mut attempts = 0;
    let ending = shrink(STEERED.case(200, 1), &STEERED, 1, &mut |_| {
        attempts += 1;
        Err(Halt::OutOfTime)
    });
    assert!(ending.is_err() && attempts == 1);
}
