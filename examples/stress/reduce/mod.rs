//! Turns a failure into the smallest one that the user can repeat. `shrink` proposes smaller cases,
//! and they are run for as long as the `budget` allows.

mod budget;
pub mod shrink;

use crate::cases::{saved, Origin};
use crate::judge::reruns::Reruns;
use crate::judge::{Judge, Trial};
use crate::progress;
use crate::support::case::Case;
use crate::support::shapes::{self, STEERED};
use shrink::OutOfTime;

pub struct Reduction {
    pub failure: Trial,
    /// The case that the search found.
    pub found: Case,
    pub ran_out_of_time: bool,
    /// How `failure` fared when it was run again, if the solution is flaky.
    pub flakiness: Option<Reruns>,
}

/// Shrinks a failure and checks that it repeats. `keep` gets each smaller failure as it is found.
pub fn run(
    judge: &mut Judge,
    origin: &Origin,
    mut failure: Trial,
    seed: u64,
    keep: impl FnMut(&Trial),
) -> Reduction {
    let found = failure.case.clone();
    // An input that was never read is not the cause, and work on it would only delay the hint.
    if !judge.history.reads_its_input() || failure.is_large_and_over_a_limit() {
        return Reduction { failure, found, ran_out_of_time: false, flakiness: None };
    }

    let is_saved = matches!(origin, Origin::Saved { .. });
    let is_shown_at_once = is_saved && saved::seats_to_beat(&found) == 0;
    let mut ran_out_of_time = false;
    if !is_shown_at_once {
        ran_out_of_time = shrink_failure(judge, origin, &mut failure, seed, keep);
        // A seed from time(0) changes only once a second, and all the runs so far may share one.
        judge.wait_for_the_next_second();
    }
    let reruns = failure.is_wrong_or_a_crash().then(|| judge.rerun(&failure));
    let flakiness = reruns.and_then(Result::ok).filter(|_| judge.history.is_flaky);
    Reduction { failure, found, ran_out_of_time, flakiness }
}

/// Replaces `best` with ever smaller failures of its kind. Did the time run out?
fn shrink_failure(
    judge: &mut Judge,
    origin: &Origin,
    best: &mut Trial,
    seed: u64,
    mut keep: impl FnMut(&Trial),
) -> bool {
    let case = best.case.clone();
    let (shape, seats_to_beat) = match origin {
        Origin::Saved { .. } => (None, saved::seats_to_beat(&case)),
        Origin::Sample { .. } => (None, case.n()),
        Origin::Generated { shape, .. } => (shapes::named(shape), case.n()),
    };
    let is_a_first_look = |best: &Trial| best.case.n() > seats_to_beat;
    let starts_with_a_look = is_a_first_look(best);
    let start = judge.now();
    let mut tries = 0;
    let mut attempt = |case: &Case| {
        if judge.now() - start >= budget::time_allowed(tries, is_a_first_look(best)) {
            return Err(OutOfTime);
        }
        tries += 1;
        progress::show(&format!("shrinking: n = {} (Ctrl-C leaves it saved)", best.case.n()));
        // If the solution can no longer be run, the judge remembers why.
        let trial = judge.try_once(case.clone()).map_err(|_| OutOfTime)?;
        let fails =
            trial.verdict == best.verdict && judge.confirms(&trial).map_err(|_| OutOfTime)?;
        if fails && case.n() <= seats_to_beat {
            keep(&trial);
            *best = trial;
        }
        Ok(fails)
    };
    // The first look is short, so it starts with the boldest cuts.
    let first =
        if starts_with_a_look { shrink::find_miniature(case, &mut attempt) } else { Ok(case) };
    let ending =
        first.and_then(|case| shrink::shrink(case, shape.unwrap_or(&STEERED), seed, &mut attempt));
    ending.is_err() && !is_a_first_look(best) && judge.fault.is_none()
}
