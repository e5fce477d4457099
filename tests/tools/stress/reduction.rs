//! Which failures the tool shrinks, for how long, and what is saved meanwhile.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use super::{assert_says, caught, saved_seats};
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{hanging, printing, simulate, CPP, PYTHON};
use crate::runner::outcome::Run;
use crate::runner::MB;
use crate::support::case::Case;

/// The seconds from the first failure to the end, for a flaw that needs 60 seats.
fn seconds_of_shrinking(run_in_ms: u64) -> u64 {
    let first_failure = Rc::new(Cell::new(None));
    let noted = first_failure.clone();
    let run = simulate(&scratch(), 0, 300, CPP, move |case, now| {
        let slips = case.n() >= 60;
        noted.set(noted.get().or(slips.then_some(now)));
        let answer = flawed::right(case) + u64::from(slips);
        Run { time: Duration::from_millis(run_in_ms), ..printing(answer) }
    });
    (run.seconds - first_failure.get().unwrap().as_secs_f64()) as u64
}

/// Up to two seconds more go to the last reruns.
#[test]
fn shrinking_gets_five_seconds_and_up_to_thirty_if_runs_are_slow() {
    for (run_in_ms, seconds) in [(1, 5), (8, 12), (100, 30)] {
        let taken = seconds_of_shrinking(run_in_ms);
        assert!((seconds..=seconds + 2).contains(&taken), "{taken} s for runs of {run_in_ms} ms");
    }
}

#[test]
fn the_tool_saves_the_smallest_failure() {
    let (report, case) = caught("", "greedy", "");
    assert_says(&report, &["wrong answer on sample ", ")\nshrunk from n = "]);
    assert_eq!(case, Case { m: 2, k: 1, p: 1, c: 2, orders: vec![1, 1, 1] });
}

#[cfg(all(any(target_os = "linux", target_os = "macos"), target_pointer_width = "64"))]
#[test]
fn a_tool_that_is_stopped_leaves_the_best_case_so_far() {
    use crate::common::harness::piped;
    use crate::helpers::machine::shell;
    use crate::helpers::programs::wrong;
    use std::{fs, thread};

    for signal in ["TERM", "KILL"] {
        let folder = scratch();
        let mut command = super::tool(&folder, "");
        let mut tool = piped(command.arg(wrong(super::MISBEHAVES)).arg("stalls")).spawn().unwrap();
        while !folder.join("hung").exists() {
            assert!(tool.try_wait().unwrap().is_none(), "the tool has ended");
            thread::sleep(Duration::from_millis(10));
        }
        let request = format!("kill -{signal} {}", tool.id());
        assert!(shell(&request).status().unwrap().success());
        assert_eq!(tool.wait_with_output().unwrap().status.code(), None);
        assert_eq!(super::saved_case(&folder).n(), 4);
        fs::remove_file(folder.join("hung")).unwrap();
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
