//! What Ctrl-C would leave while the search holds a failure. The solutions are simulated, and look
//! into the folder as they run.

use std::cell::Cell;
use std::fs;
use std::rc::Rc;

use super::{files_in, longest_route, saved_case};
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{hanging, printing, simulate, CPP};
use crate::runner::outcome::Run;
use crate::support::case::Case;

/// Runs a solution that is right unless it `fails`. From each failure to the next, `stress-1.in`
/// must hold that failure. Gives the number of runs that found it there.
fn runs_with_the_failure_saved(mut fails: impl FnMut(&Case) -> Option<Run> + 'static) -> u32 {
    let folder = scratch();
    let path = folder.to_path_buf();
    let count = Rc::new(Cell::new(0));
    let counter = count.clone();
    let mut latest_failure: Option<Case> = None;
    simulate(&folder, 1, 300, CPP, move |case, _| {
        // A time-out is no failure until its second run.
        if let Some(failure) = latest_failure.as_ref().filter(|&failure| failure != case) {
            assert!(path.join("stress-1.in").exists(), "Ctrl-C would lose the failure");
            assert!(saved_case(&path) == *failure && files_in(&path) == 2);
            counter.set(counter.get() + 1);
        }
        let failure = fails(case);
        if failure.is_some() {
            latest_failure = Some(case.clone());
        }
        failure.unwrap_or_else(|| printing(flawed::right(case)))
    });
    count.get()
}

#[test]
fn each_wrong_answer_that_does_not_come_again_is_saved_in_its_turn() {
    let mut runs = 0;
    let count = runs_with_the_failure_saved(move |_| {
        runs += 1;
        [10, 50, 90].contains(&runs).then(|| printing(0))
    });
    assert!(count > 100, "{count}");
}

#[test]
fn a_large_time_out_is_saved_while_small_cases_run() {
    let count = runs_with_the_failure_saved(|case| (case.n() > 1000).then(hanging));
    assert!(count > 0);
}

#[test]
fn a_saved_case_that_is_held_gets_no_second_file() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), longest_route(5000).text()).unwrap();
    let path = folder.to_path_buf();
    simulate(&folder, 1, 300, CPP, move |case, _| {
        assert_eq!(files_in(&path), 1);
        if case.n() > 1000 {
            hanging()
        } else {
            printing(flawed::right(case))
        }
    });
    assert_eq!(files_in(&folder), 1);
}
