//! Which failures the tool shrinks, for how long, and what is saved meanwhile.

use std::time::Duration;

use super::{assert_says, caught, saved_seats, MISBEHAVES};
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{hanging, printing, simulate, CPP, PYTHON};
use crate::reduce::budget::Budget;
use crate::runner::outcome::Run;
use crate::runner::MB;
use crate::support::case::Case;

/// The seconds that a budget gives to runs of this length. `seats` is n after each run.
fn seconds_given(run_in_ms: u64, seats: impl Fn(u32) -> u32) -> u64 {
    let run = Duration::from_millis(run_in_ms);
    let mut budget = Budget::new(seats(0), seats(0));
    let mut runs = 0;
    while budget.allows(run * runs, run) {
        runs += 1;
        budget.record(run * runs, Some(seats(runs)));
    }
    (run * runs).as_secs_f64().round() as u64
}

#[test]
fn quick_runs_get_five_seconds_unless_the_case_is_still_getting_smaller() {
    assert_eq!(seconds_given(1, |_| 1000), 5);
    assert_eq!(seconds_given(1, |runs| 1_000_000 - runs), 5);
    assert_eq!(seconds_given(1, |runs| 1_000_000 >> (runs / 1000).min(7)), 9);
    assert_eq!(seconds_given(1, |runs| (1e6 * 0.8_f64.powi(runs as i32 / 1000)) as u32), 30);
}

#[test]
fn slow_runs_get_longer_but_never_over_thirty_seconds() {
    assert_eq!(seconds_given(10, |_| 1000), 12);
    assert_eq!(seconds_given(100, |_| 1000), 30);
    assert_eq!(seconds_given(7000, |_| 1000), 28);
    assert_eq!(seconds_given(31_000, |_| 1000), 0);
}

#[test]
fn the_tool_saves_the_smallest_failure() {
    let (report, case) = caught("", "greedy", "");
    assert_says(&report, &["wrong answer on sample ", ")\nshrunk from n = "]);
    assert_eq!(case, Case { m: 2, k: 1, p: 1, c: 2, orders: vec![1, 1, 1] });
}

/// The first smaller case would run for a minute.
#[test]
#[ignore = "takes thirty seconds"]
fn a_smaller_case_that_hangs_is_stopped_when_the_time_runs_out() {
    let (report, case) = caught("--time-limit 600", MISBEHAVES, "stalls");
    assert_says(&report, &["wrong answer on sample 1 "]);
    assert_eq!(case.n(), 5);
}

#[cfg(all(unix, target_pointer_width = "64"))]
#[test]
fn a_tool_that_is_stopped_leaves_the_best_case_so_far() {
    use crate::common::harness::piped;
    use crate::helpers::machine::shell;
    use crate::helpers::programs::wrong;
    use std::{fs, thread};

    for signal in ["TERM", "KILL"] {
        let folder = scratch();
        let mut command = super::tool(&folder, "");
        let mut tool = piped(command.arg(wrong(MISBEHAVES)).arg("stalls-later")).spawn().unwrap();
        while !folder.join("hung").exists() {
            assert!(tool.try_wait().unwrap().is_none(), "the tool has ended");
            thread::sleep(Duration::from_millis(10));
        }
        let request = format!("kill -{signal} {}", tool.id());
        assert!(shell(&request).status().unwrap().success());
        assert_eq!(tool.wait_with_output().unwrap().status.code(), None);
        assert_eq!(super::saved_case(&folder).n(), 4);
        ["failed", "hung"].iter().for_each(|name| fs::remove_file(folder.join(name)).unwrap());
        assert_eq!(super::files_in(&folder), 2);
    }
}

#[test]
fn a_time_out_on_a_small_input_is_shrunk() {
    let folder = scratch();
    let run = simulate(&folder, 1, 0, CPP, |case, _| match case.n() {
        3 => printing(flawed::right(case)),
        _ => hanging(),
    });
    assert_says(&run.report, &["time-out on sample 1 (n = 5)\nshrunk from n = 5, "]);
    assert_eq!(saved_seats(&folder), [4]);
}

#[test]
fn a_large_input_that_goes_over_a_limit_is_saved_as_it_is() {
    for (verdict, seconds, megabytes) in [("time-out", 3, 1), ("too much memory", 0, 600)] {
        let folder = scratch();
        let run = simulate(&folder, 1, 260, CPP, move |case, _| {
            let (time, memory) = (Duration::from_secs(seconds), Some(megabytes * MB));
            let right = printing(flawed::right(case));
            if case.n() > 5000 {
                Run { time, memory, ..right }
            } else {
                right
            }
        });
        let found = format!(", n = {})\nnot shrunk: ", saved_seats(&folder)[0]);
        assert_says(&run.report, &[&format!("{verdict} on case "), &found]);
    }
}

#[test]
fn running_out_of_time_is_told_only_beside_a_case_that_does_not_fit_on_the_screen() {
    for (fewest, is_told) in [(9, false), (101, true)] {
        let run = simulate(&scratch(), 1, 300, PYTHON, move |case, _| {
            let answer = flawed::right(case) + u64::from(case.n() >= fewest);
            Run { time: Duration::from_millis(1500), ..printing(answer) }
        });
        assert_eq!(run.report.contains("shrinking ran out of time"), is_told, "{}", run.report);
    }
}
