//! Solutions whose results vary from run to run. They are simulated.

use std::fs;
use std::path::Path;
use std::time::Duration;

use super::{assert_says, files_in, longest_route, saved_case, saved_seats};
use crate::cases::saved;
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{crashing, printing, simulate, CPP, PYTHON};
use crate::runner::outcome::Run;
use crate::support::case::Case;
use crate::support::rng::Rng;

const VARIES: &str = "the same input gives different results";

/// A DP that looks at eight random seats of each window.
fn sampling(case: &Case, seed: u64) -> u64 {
    flawed::sampled_window(case, 8, &mut Rng::new(seed))
}

fn failures_in_a_hundred(case: &Case) -> usize {
    (0..100).filter(|&seed| sampling(case, seed) != flawed::right(case)).count()
}

/// A first run must save a small case that often fails, and a second must add no file.
fn assert_handles(folder: &Path, solution: impl Fn(&Case, Duration) -> Run + Copy + 'static) {
    for (seed, speed) in [(1, CPP), (2, PYTHON), (3, PYTHON)] {
        let folder = folder.join(seed.to_string());
        fs::create_dir(&folder).unwrap();
        let run = simulate(&folder, seed, 200, speed, solution);
        assert_says(&run.report, &[VARIES, "uninitialised memory", "saved as stress-1.in "]);
        let case = saved_case(&folder);
        assert!(case.n() <= 100 && failures_in_a_hundred(&case) >= 20, "{}", run.report);

        assert_says(&simulate(&folder, seed + 10, 200, speed, solution).report, &["still fails"]);
        assert_eq!(files_in(&folder), 2);
    }
}

#[test]
fn a_wrong_answer_with_a_seed_from_a_fine_clock() {
    assert_handles(&scratch(), |case, now| printing(sampling(case, now.as_nanos() as u64)));
}

#[test]
fn a_wrong_answer_with_a_seed_that_changes_once_a_second() {
    assert_handles(&scratch(), |case, now| printing(sampling(case, now.as_secs())));
}

#[test]
fn a_crash() {
    assert_handles(&scratch(), |case, now| match sampling(case, now.as_nanos() as u64) {
        answer if answer == flawed::right(case) => printing(answer),
        _ => crashing(),
    });
}

#[test]
fn a_saved_case_that_rarely_fails_gets_a_better_one_beside_it() {
    let folder = scratch();
    let rare = Case { m: 3, k: 1, p: 1, c: 2, orders: vec![1; 4] };
    assert!((1..20).contains(&failures_in_a_hundred(&rare)));
    fs::write(folder.join("stress-1.in"), rare.text()).unwrap();
    // The first run is made to fail, so that the saved case is the one found.
    let mut runs = 0;
    let run = simulate(&folder, 1, 200, PYTHON, move |case, _| {
        runs += 1;
        printing(sampling(case, runs) + u64::from(runs == 1))
    });
    assert_says(&run.report, &["wrong answer on stress-1.in ", VARIES, "saved as stress-2.in "]);
    assert!(failures_in_a_hundred(&saved::load_all(&folder)[1].case) >= 20);
}

#[test]
fn a_saved_case_that_fails_every_other_run_is_kept_though_the_search_saw_it_pass() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), longest_route(10).text()).unwrap();
    let mut runs_of_the_saved_case = 0;
    let mut rng = Rng::new(1);
    let run = simulate(&folder, 1, 200, PYTHON, move |case, _| {
        let slips = if *case == longest_route(10) {
            runs_of_the_saved_case += 1;
            runs_of_the_saved_case % 2 == 0
        } else {
            case.n() >= 20 && !rng.one_in(5)
        };
        printing(flawed::right(case) + u64::from(slips))
    });
    assert_says(&run.report, &["wrong answer on case ", VARIES, "\nstress-1.in still fails\n"]);
    assert_eq!(files_in(&folder), 1);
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
        assert!(!run.report.contains("same input") && run.seconds < 1.2, "{}", run.report);
        assert_eq!(saved_seats(&folder), [3]);
    }
}
