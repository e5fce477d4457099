//! Solutions whose results vary from run to run. They are simulated.

use std::fs;
use std::time::Duration;

use super::{assert_says, files_in, longest_route, saved_case, saved_seats};
use crate::cases::saved;
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{crashing, printing, simulate, CPP, PYTHON};
use crate::runner::outcome::Run;
use crate::support::case::Case;
use crate::support::rng::Rng;

pub const VARIES: &str = " input gave different results from run to run";
const USUAL_CAUSES: &str = "hint: the usual causes are uninitialised memory, a bad index, \
    a stack that is only just full, a random seed from the clock, and the order of a Python set\n";

/// A DP that looks at eight random seats of each window.
fn sampling(case: &Case, seed: u64) -> u64 {
    flawed::sampled_window(case, 8, &mut Rng::new(seed))
}

fn failures_in_a_hundred(case: &Case) -> usize {
    (0..100).filter(|&seed| sampling(case, seed) != flawed::right(case)).count()
}

/// A first run must save a small case that often fails, and a second must add no file.
fn assert_handles(solution: impl Fn(&Case, Duration) -> Run + Copy + 'static) {
    for (seed, speed) in (1..=10).zip([CPP, PYTHON].into_iter().cycle()) {
        let folder = scratch();
        let run = simulate(&folder, seed, 200, speed, solution);
        assert_says(&run.report, &[VARIES, USUAL_CAUSES, "saved as stress-1.in "]);
        let case = saved_case(&folder);
        assert!(case.n() <= 100 && failures_in_a_hundred(&case) >= 20, "{}", run.report);

        let run = simulate(&folder, seed + 10, 200, speed, solution);
        assert_says(&run.report, &["\nstress-1.in still fails\n"]);
        assert_eq!(files_in(&folder), 2);
    }
}

#[test]
fn a_wrong_answer_with_a_seed_from_a_fine_clock() {
    assert_handles(|case, now| printing(sampling(case, now.as_nanos() as u64)));
}

#[test]
fn a_crash() {
    assert_handles(|case, now| match sampling(case, now.as_nanos() as u64) {
        answer if answer == flawed::right(case) => printing(answer),
        _ => crashing(),
    });
}

/// The search and the shrinking end within the first second. In the next, either the smallest case
/// passes, or only the one that was found does.
#[test]
fn a_seed_that_changes_once_a_second_is_noticed() {
    for (passes_from, seen) in [
        (3, format!("\nthis{VARIES}, and failed in 0 of 20 more runs\n")),
        (4, format!("\nanother{VARIES}; this one failed in 20 of 20 more runs\n")),
    ] {
        let run = simulate(&scratch(), 2, 0, CPP, move |case, now| {
            let slips = now.as_secs() % 2 == 0 || case.n() < passes_from;
            printing(flawed::right(case) + u64::from(slips))
        });
        assert_says(&run.report, &[&seen, "saved as stress-1.in "]);
    }
}

#[test]
fn a_failure_that_never_comes_again_is_still_handed_back() {
    for (speed, most_seconds) in [(CPP, 5.0), (PYTHON, 25.0)] {
        let mut runs = 0;
        let run = simulate(&scratch(), 1, 600, speed, move |case, _| {
            runs += 1;
            printing(flawed::right(case) + u64::from(runs == 1))
        });
        let found = "wrong answer on sample 1 (n = 5)\ninput:";
        assert_says(&run.report, &[found, VARIES, "failed in 0 of 20 ", "saved as stress-1.in "]);
        assert!(run.seconds < most_seconds, "{} s", run.seconds);
    }
}

#[test]
fn a_saved_case_of_up_to_a_thousand_seats_must_pass_twenty_more_runs() {
    for (n, failing_run, is_caught) in [(1000, 21, true), (1000, 22, false), (1001, 2, false)] {
        let folder = scratch();
        fs::write(folder.join("stress-1.in"), longest_route(n).text()).unwrap();
        let mut runs = 0;
        let run = simulate(&folder, 1, 0, CPP, move |case, _| {
            runs += 1;
            printing(flawed::right(case) + u64::from(case.n() == n && runs == failing_run))
        });
        assert_eq!(run.report.contains(VARIES), is_caught, "{}", run.report);
        assert_eq!(run.report.ends_with("\nstress-1.in still fails\n"), is_caught);
        assert_eq!(files_in(&folder), 1);
    }
}

#[test]
fn reruns_of_a_slow_case_stop_after_a_second() {
    let run = simulate(&scratch(), 1, 0, CPP, |_, now| Run {
        time: Duration::from_millis(300),
        ..printing(now.as_nanos())
    });
    assert_says(&run.report, &["failed in 4 of 4 more runs"]);
}

#[test]
fn a_large_saved_case_that_always_fails_gets_a_small_one_beside_it() {
    let folder = scratch();
    let large = Case { m: 500, k: 1, p: 1, c: 3, orders: vec![1; 20_000] };
    fs::write(folder.join("stress-1.in"), large.text()).unwrap();
    let run =
        simulate(&folder, 1, 0, CPP, |case, now| printing(sampling(case, now.as_nanos() as u64)));
    assert_says(&run.report, &[VARIES, "\nstress-1.in still fails too "]);
    let small = &saved::load_all(&folder)[0].case;
    assert!(small.n() <= 100 && failures_in_a_hundred(small) >= 20, "{}", run.report);
}

#[test]
fn garbage_that_is_always_wrong_is_shrunk_all_the_way() {
    let folder = scratch();
    let run = simulate(&folder, 1, 0, CPP, |_, now| printing(now.as_nanos()));
    assert_says(&run.report, &[VARIES, "failed in 20 of 20 more runs"]);
    assert_eq!(saved_seats(&folder), [3]);
}

#[test]
fn a_steady_failure_gets_no_such_words_and_little_delay() {
    let solutions: [fn(&Case, Duration) -> Run; 3] = [
        |_, _| printing(0),
        |_, now| printing(format!("0 after {now:?}")),
        |_, now| Run { stderr: format!("at address {now:?}").into(), ..crashing() },
    ];
    for solution in solutions {
        let folder = scratch();
        let run = simulate(&folder, 1, 0, CPP, solution);
        assert!(!run.report.contains(VARIES) && run.seconds < 1.2, "{}", run.report);
        assert_eq!(saved_seats(&folder), [3]);
    }
}
