//! While the search holds a failure: what Ctrl-C would leave, and what is told of the cases that
//! pass. The solutions are simulated, and look into the folder as they run.

use std::cell::Cell;
use std::fs;
use std::path::Path;
use std::rc::Rc;

use super::{assert_says, files_in, longest_route, saved_case};
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{hanging, printing, simulate, CPP};
use crate::runner::outcome::Run;
use crate::runner::MB;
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

/// The report on a solution that does `failure` from 2,000 seats on, and how many right answers it
/// gave before its first failure and after it.
fn right_answers_around(folder: &Path, failure: fn() -> Run) -> (String, u32, u32) {
    let (before, after) = (Rc::new(Cell::new(0)), Rc::new(Cell::new(0)));
    let counters = (before.clone(), after.clone());
    let mut has_failed = false;
    let run = simulate(folder, 1, 400, CPP, move |case, _| {
        if case.n() >= 2000 {
            has_failed = true;
            return failure();
        }
        let counter = if has_failed { &counters.1 } else { &counters.0 };
        counter.set(counter.get() + 1);
        printing(flawed::right(case))
    });
    (run.report, before.get(), after.get())
}

#[test]
fn a_large_case_over_a_limit_is_told_of_the_right_answers_before_and_after_it() {
    let hungry = || Run { memory: Some(600 * MB), ..printing("") };
    for failure in [hanging, hungry] {
        let folder = scratch();
        // The second run starts with the case that the first has saved.
        for found_on in [" on case ", " on stress-1.in "] {
            let (report, before, after) = right_answers_around(&folder, failure);
            let count = format!("\nyour output was right on {} cases, ", before + after);
            assert_says(&report, &[found_on, &count]);
            assert!(after > 0 && !report.contains("cases agree"), "{report}");
        }
    }
}

#[test]
fn no_other_failure_is_told_of_its_right_answers() {
    let (large_and_wrong, ..) = right_answers_around(&scratch(), || printing(0));
    let small_time_out = simulate(&scratch(), 1, 0, CPP, |_, _| hanging()).report;
    for report in [large_and_wrong, small_time_out] {
        assert!(report.contains("saved as ") && !report.contains("was right on"), "{report}");
    }
}
