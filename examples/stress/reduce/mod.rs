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
use shrink::Halt;

pub struct Reduction {
    pub failure: Trial,
    /// The case that the search found.
    pub found: Case,
    pub ran_out_of_time: bool,
    /// How `failure` fared when it was run again, if the solution is flaky.
    pub flakiness: Option<Reruns>,
}

/// Shrinks a failure and checks that it repeats. `keep` gets each smaller failure as it is found.
/// The final wrong answer or crash gets its reruns, so that the report can say how often it fails.
pub fn run(
    judge: &mut Judge,
    origin: &Origin,
    first: Trial,
    seed: u64,
    keep: impl FnMut(&Trial),
) -> Reduction {
    let found = first.case.clone();
    // An input that was never read is not the cause, and work on it would only delay the hint.
    if !judge.history.reads_its_input || first.is_large_and_over_a_limit() {
        return Reduction { failure: first, found, ran_out_of_time: false, flakiness: None };
    }

    let (smallest, ran_out_of_time) = shrink_failure(judge, origin, &first, seed, keep);
    let mut flakiness = None;
    if first.is_wrong_or_a_crash() {
        let is_new = smallest.is_some() || !matches!(origin, Origin::Saved { .. });
        if is_new {
            // All the runs so far may have had one seed from time(0). Two runs of a tiny case often
            // agree by luck, so the first case is run again too.
            judge.wait_for_the_next_second();
            let _ = judge.try_again(&first);
        }
        let reruns = judge.rerun(smallest.as_ref().unwrap_or(&first));
        flakiness = reruns.ok().filter(|_| judge.is_flaky());
    }
    Reduction { failure: smallest.unwrap_or(first), found, ran_out_of_time, flakiness }
}

/// Gives the smallest confirmed failure that has the verdict of the `first`, and beats it. Did the
/// time run out?
fn shrink_failure(
    judge: &mut Judge,
    origin: &Origin,
    first: &Trial,
    seed: u64,
    mut keep: impl FnMut(&Trial),
) -> (Option<Trial>, bool) {
    let case = first.case.clone();
    let (shape, seats_to_beat) = match origin {
        Origin::Saved { .. } => (None, saved::seats_to_beat(&case)),
        Origin::Sample { .. } => (None, case.n()),
        Origin::Generated { shape, .. } => (shapes::named(shape), case.n()),
    };
    if seats_to_beat == 0 {
        return (None, false);
    }
    let mut smallest = None;
    let mut tries = 0;
    let start = judge.now();
    let mut attempt = |case: &Case| {
        let seats = smallest.as_ref().unwrap_or(first).case.n();
        if judge.now() - start >= budget::time_allowed(tries, seats > seats_to_beat) {
            return Err(Halt::OutOfTime);
        }
        tries += 1;
        progress::show(&format!("shrinking: n = {seats} (Ctrl-C leaves it saved)"));
        // The judge remembers why, so its message can be dropped here.
        let trial = judge.try_once(case.clone()).map_err(|_| Halt::CannotRun)?;
        let fails = trial.verdict == first.verdict
            && judge.confirms(&trial).map_err(|_| Halt::CannotRun)?;
        if fails && case.n() <= seats_to_beat {
            keep(&trial);
            smallest = Some(trial);
        }
        Ok(fails)
    };
    // The first look at a saved case is short, so it starts with the boldest cuts.
    let case = if case.n() > seats_to_beat {
        shrink::find_miniature(case, &mut attempt)
    } else {
        Ok(case)
    };
    let ending =
        case.and_then(|case| shrink::shrink(case, shape.unwrap_or(&STEERED), seed, &mut attempt));
    let was_only_a_first_look = first.case.n() > seats_to_beat && smallest.is_none();
    (smallest, matches!(ending, Err(Halt::OutOfTime)) && !was_only_a_first_look)
}
