//! A run in a folder that earlier runs have left failures in. The solutions are simulated.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{assert_says, longest_route, saved_seats};
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::flawed;
use crate::helpers::simulation::{crashing, hanging, printing, simulate, CPP, PYTHON};
use crate::runner::outcome::Run;
use crate::support::case::Case;
use crate::support::shapes;

/// A folder whose `stress-1.in`, `stress-2.in` and so on have this many seats.
fn folder_with(seats: &[u32]) -> Scratch {
    let folder = scratch();
    for (number, &n) in (1..).zip(seats) {
        fs::write(folder.join(format!("stress-{number}.in")), longest_route(n).text()).unwrap();
    }
    folder
}

/// The path and the bytes of every file.
fn contents(folder: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect();
    files.sort();
    files
}

/// The right answer, or one more if the solution `slips`.
fn answer(case: &Case, slips: bool) -> Run {
    printing(flawed::right(case) + u64::from(slips))
}

/// Goes over the time limit from about 10,000 seats.
fn quadratic(case: &Case, run: Run) -> Run {
    Run { time: Duration::from_nanos(20 * u64::from(case.n()).pow(2)), ..run }
}

#[test]
fn a_large_saved_case_that_is_now_a_wrong_answer_or_a_crash_comes_back_small() {
    // With no generated cases, the small failure can only come from shrinking the saved one.
    for (cases, crashes) in [(0, false), (0, true), (2000, false), (2000, true)] {
        let solution = move |case: &Case, _| match case.n() {
            9.. if crashes => crashing(),
            n => answer(case, n >= 9),
        };
        let folder = folder_with(&[90_000]);
        let before = contents(&folder);
        let run = simulate(&folder, 1, cases, PYTHON, solution);
        assert_says(&run.report, &["saved as stress-2.in ", "\nstress-1.in still fails too ("]);
        assert_eq!(saved_seats(&folder), [9, 90_000]);
        let after = contents(&folder);
        assert!(after[0] == before[0]);

        let run = simulate(&folder, 2, cases, PYTHON, solution);
        assert_says(&run.report, &[" on stress-2.in (n = 9)\n", "\nstress-2.in still fails\n"]);
        assert!(contents(&folder) == after);
    }
}

/// No small case shows this flaw, and a run is slow, so the first look has few tries.
#[test]
fn a_large_saved_case_is_shrunk_even_if_only_large_cases_fail() {
    let folder = scratch();
    let case = Case { c: 3, ..shapes::named("clogged-binary").unwrap().case(100_001, 1) };
    fs::write(folder.join("stress-1.in"), case.text()).unwrap();
    let run = simulate(&folder, 2, 2000, PYTHON, |case, _| printing(flawed::narrow_product(case)));
    assert_says(&run.report, &["wrong answer on stress-1.in (n = 100001)\nshrunk from "]);
    assert!(saved_seats(&folder)[0] < 10_000, "{}", run.report);
}

#[test]
fn a_wrong_answer_comes_before_a_saved_time_out() {
    for (fails_at, found) in [(5, "sample 1 "), (40, "case ")] {
        let folder = folder_with(&[90_000]);
        let run = simulate(&folder, 1, 2000, CPP, move |case, _| {
            quadratic(case, answer(case, case.n() >= fails_at))
        });
        assert!(run.report.starts_with(&format!("wrong answer on {found}")), "{}", run.report);
        assert_says(&run.report, &["\nstress-1.in still fails too (time-out, n = 90000)\n"]);
        assert_eq!(saved_seats(&folder), [fails_at, 90_000]);
    }
}

/// The first case that shows this flaw comes after hundreds of others, and after large ones.
#[test]
fn a_rare_wrong_answer_comes_before_a_time_out_whatever_the_folder_holds() {
    for seats in [&[][..], &[90_000]] {
        let folder = folder_with(seats);
        let run = simulate(&folder, 1, 700, CPP, |case, _| {
            quadratic(case, printing(flawed::single_refill(case)))
        });
        assert!(run.report.starts_with("wrong answer on case "), "{}", run.report);
        assert_eq!(saved_seats(&folder)[0], 9);
    }
}

#[test]
fn a_solution_that_is_still_slow_adds_no_file_and_costs_a_few_seconds() {
    let solution = |case: &Case, _| quadratic(case, answer(case, false));
    let folder = scratch();
    assert_says(&simulate(&folder, 1, 300, CPP, solution).report, &["time-out on case "]);
    let before = contents(&folder);
    for (seed, speed) in [(2, CPP), (3, CPP), (4, PYTHON)] {
        let run = simulate(&folder, seed, 300, speed, solution);
        assert_says(&run.report, &["time-out on stress-1.in ", "\nstress-1.in still fails\n"]);
        // The two runs of the saved case take four of these.
        assert!(run.seconds < 8.5, "{} s", run.seconds);
        assert!(contents(&folder) == before);
    }
}

#[test]
fn a_large_case_that_cannot_get_smaller_adds_no_file_and_costs_a_few_seconds() {
    // A few seats fewer are not worth a new file.
    for fewest in [30_000, 29_000] {
        let folder = folder_with(&[30_000]);
        let run =
            simulate(&folder, 1, 2000, PYTHON, move |case, _| answer(case, case.n() >= fewest));
        assert_says(&run.report, &["wrong answer on stress-1.in (n = 30000)\ninput "]);
        assert!(run.seconds < 5.0, "{} s", run.seconds);
        assert_eq!(saved_seats(&folder), [30_000]);
    }
}

#[test]
fn a_saved_failure_that_fits_on_the_screen_is_shown_at_once() {
    let folder = folder_with(&[100]);
    let run = simulate(&folder, 1, 2000, PYTHON, |case, _| answer(case, case.n() == 100));
    assert_says(&run.report, &["wrong answer on stress-1.in (n = 100)\ninput:\n"]);
    assert!(run.seconds < 1.0, "{} s", run.seconds);
}

#[test]
fn every_saved_case_is_tried_and_each_that_fails_is_named() {
    let folder = folder_with(&[3000, 20, 10, 2000, 30]);
    let run = simulate(&folder, 1, 0, CPP, |case, _| match case.n() {
        3000 => crashing(),
        n => answer(case, n == 20 || n == 30),
    });
    assert!(run.report.starts_with("wrong answer on stress-2.in (n = 20)\n"), "{}", run.report);
    let named = "\nstress-2.in still fails\nstress-5.in still fails too (wrong answer, n = 30)\n\
        stress-1.in still fails too (crash, n = 3000)\n";
    assert!(run.report.ends_with(named), "{}", run.report);
}

/// A pause of the machine does not get a case named, and a lucky pass does not hide one.
#[test]
fn the_saved_cases_left_after_the_report_are_tried_by_the_same_rules() {
    let mut runs = [0; 31];
    let run = simulate(&folder_with(&[10, 20, 30]), 1, 0, CPP, move |case, _| {
        runs[case.n() as usize] += 1;
        match (case.n(), runs[case.n() as usize]) {
            (20, 1) => hanging(),
            (n, count) => answer(case, n == 10 || (n, count) == (30, 15)),
        }
    });
    let named = "\nstress-1.in still fails\nstress-3.in still fails too (wrong answer, n = 30)\n";
    assert!(run.report.ends_with(named), "{}", run.report);
}
