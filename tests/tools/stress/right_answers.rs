//! What a solution over a limit is told of the cases that it got right. It is simulated.

use std::cell::RefCell;
use std::fs;
use std::path::Path;
use std::rc::Rc;

use super::{assert_says, longest_route, THREE_SEATS};
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{crashing, hanging, printing, simulate, CPP};
use crate::runner::outcome::Run;
use crate::runner::{MB, OUTPUT};
use crate::support::case::Case;

const OVER_A_LIMIT: [fn() -> Run; 2] = [hanging, || Run { memory: Some(600 * MB), ..printing("") }];

/// The cases that a solution got right, before its first failure and after it.
#[derive(Default)]
struct Passed {
    before: Vec<Case>,
    after: Vec<Case>,
}

/// The report on a solution that does `failure` from this many `seats` on, and is otherwise right.
fn failing_from(seats: u32, failure: fn() -> Run, folder: &Path) -> (String, Passed) {
    let passed = Rc::new(RefCell::new(Passed::default()));
    let log = passed.clone();
    let mut has_failed = false;
    let run = simulate(folder, 1, 400, CPP, move |case, _| {
        if case.n() >= seats {
            has_failed = true;
            return failure();
        }
        let Passed { before, after } = &mut *log.borrow_mut();
        let cases = if has_failed { after } else { before };
        cases.push(case.clone());
        printing(flawed::right(case))
    });
    (run.report, passed.take())
}

/// The line that tells of these `cases`.
fn line_on(cases: &[Case]) -> String {
    format!(
        "\nyour output was right on {} cases: \
        up to {} seats, and answers up to {}; the task's answers reach 10^12\n",
        cases.len(),
        cases.iter().map(Case::n).max().unwrap(),
        cases.iter().map(flawed::right).max().unwrap(),
    )
}

#[test]
fn a_large_case_over_a_limit_is_told_of_the_right_answers_before_and_after_it() {
    for failure in OVER_A_LIMIT {
        let folder = scratch();
        // The second run starts with the case that the first has saved.
        for found_on in [" on case ", " on stress-1.in "] {
            let (report, Passed { before, after }) = failing_from(2000, failure, &folder);
            assert!(!after.is_empty() && !report.contains("cases agree"), "{report}");
            assert_says(&report, &[found_on, &line_on(&[before, after].concat())]);
        }
    }
}

#[test]
fn a_small_case_over_a_limit_is_told_of_the_right_answers_before_it_was_shrunk() {
    for failure in OVER_A_LIMIT {
        let (report, passed) = failing_from(26, failure, &scratch());
        assert_says(&report, &["seats n = 26,", &line_on(&passed.before)]);
    }
}

#[test]
fn a_single_right_answer_is_told_in_the_singular() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    fs::write(folder.join("stress-2.in"), longest_route(4).text()).unwrap();
    let (report, _) = failing_from(4, hanging, &folder);
    let line = "\nyour output was right on 1 case: up to 3 seats, and answers up to 10; \
        the task's answers reach 10^12\n";
    assert_says(&report, &[line]);
}

#[test]
fn a_solution_that_was_never_right_gets_no_count() {
    for seats in [3, 2000] {
        let folder = scratch();
        fs::write(folder.join("stress-1.in"), longest_route(seats).text()).unwrap();
        let (report, _) = failing_from(1, hanging, &folder);
        assert!(report.starts_with("time-out on ") && !report.contains("right on"), "{report}");
    }
}

#[test]
fn no_other_failure_is_told_of_its_right_answers() {
    for failure in [|| printing(0), crashing, || printing("0".repeat(OUTPUT + 1))] {
        let (report, passed) = failing_from(2000, failure, &scratch());
        assert!(!passed.before.is_empty());
        assert!(report.contains("saved as ") && !report.contains("right on"), "{report}");
    }
}
