//! Where shrinking ends. The tool gives it five seconds, and a busy machine gets less far in that
//! time, so these tests call it with no limit.

use std::process::Command;

use super::{assert_says, caught, MISBEHAVES};
use crate::helpers::feed::distance;
use crate::helpers::harness::{prints, run, wrong};
use crate::shrink::{shrink, Attempt};
use crate::support::case::Case;
use crate::support::shapes::{LONGEST_ROUTE, STEERED};

fn smallest(case: Case, fails: impl Fn(&Case) -> bool) -> Case {
    assert!(fails(&case));
    let mut smallest = case.clone();
    let finished = shrink(case, |smaller| {
        assert!(smaller.obeys_the_statement());
        if !fails(smaller) {
            return Attempt::Passes;
        }
        smallest = smaller.clone();
        Attempt::Fails
    });
    assert!(finished);
    smallest
}

/// From the first steered case of 200 seats that the solution gets wrong.
fn smallest_for(solution: &'static str) -> Case {
    let fails = |case: &Case| {
        run(&mut Command::new(wrong(solution)), case.text().as_bytes()) != prints(distance(case))
    };
    smallest((1..100).map(|seed| STEERED.case(200, seed)).find(fails).unwrap(), fails)
}

#[test]
fn a_wrong_rule_shrinks_to_a_few_seats() {
    assert_eq!(smallest_for("greedy"), Case { m: 2, k: 1, p: 1, c: 2, orders: vec![1, 1, 1] });
    let case = smallest_for("pours_away");
    assert!(case.n() <= 5 && case.m <= 2 && case.p == 2, "{case:?}");
}

#[test]
fn an_overflow_shrinks_to_the_first_n_that_has_it() {
    let case = smallest(LONGEST_ROUTE.case(200_000, 1), |case| distance(case) >= 1 << 31);
    assert_eq!(case.n(), 46_341);
}

#[test]
fn it_stops_at_once_when_the_time_is_up() {
    let mut attempts = 0;
    let finished = shrink(STEERED.case(200, 1), |_| {
        attempts += 1;
        Attempt::OutOfTime
    });
    assert_eq!((finished, attempts), (false, 1));
}

#[test]
#[ignore = "takes five seconds"]
fn the_tool_says_when_the_time_ran_out() {
    let (report, case) = caught("stress-slow-shrink", "", MISBEHAVES, "waits-5-seconds");
    assert_says(&report, &["wrong answer on case 0 ", "\nshrinking ran out of time"]);
    assert_eq!(case.n(), 5);
}

#[test]
fn a_time_out_on_a_small_input_is_still_offered_to_shrinking() {
    let (report, _) = caught("stress-slow-small", "--time-limit 0.2", MISBEHAVES, "dawdles 5 60");
    assert_says(&report, &["time-out on case 0 "]);
    assert!(!report.contains("not shrunk"), "{report}");
}

#[test]
fn a_time_out_on_a_large_input_is_saved_as_it_is() {
    let options = "--cases 1 --time-limit 1";
    let (report, case) = caught("stress-slow-large", options, MISBEHAVES, "dawdles 1000000 60");
    assert_says(&report, &["time-out on case 1 ", "\nnot shrunk: "]);
    assert_eq!(case.n(), 1_000_000);
}

#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[test]
fn so_is_a_large_input_that_takes_too_much_memory() {
    let (report, case) =
        caught("stress-big-large", "--cases 1 --memory-limit 8", MISBEHAVES, "hoards");
    assert_says(&report, &["too much memory on case 1 ", "\nnot shrunk: "]);
    assert_eq!(case.n(), 1_000_000);
}
