//! Runs the shrinker's cases on the solution, for as long as the budget allows.

use crate::cases::{saved, Origin};
use crate::judge::{Judge, Trial, Verdict};
use crate::progress;
use crate::reduce::budget::Budget;
use crate::reduce::shrink::{self, OutOfTime};
use crate::reduce::Ending;
use crate::support::case::Case;
use crate::support::shapes::{self, STEERED};

/// Gives a trail of failures, from `found` down to the smallest. Each one between has at most half
/// the seats of the one before it. `keep` gets each smaller failure as it is found.
pub fn run(
    judge: &mut Judge,
    origin: &Origin,
    found: Trial,
    seed: u64,
    mut keep: impl FnMut(&Trial),
) -> (Vec<Trial>, Ending) {
    let (shape, seats_to_beat) = match origin {
        Origin::Saved { .. } => (None, saved::seats_to_beat(&found.case)),
        Origin::Sample { .. } => (None, found.case.n()),
        Origin::Generated { shape, .. } => (shapes::named(shape), found.case.n()),
    };
    if seats_to_beat == 0 {
        return (vec![found], Ending::Finished);
    }
    let (case, verdict) = (found.case.clone(), found.verdict);
    let runs_a_case = if verdict == Verdict::TimeOut { 2 } else { 1 };
    let mut budget = Budget::new(case.n(), seats_to_beat);
    let mut trail = vec![found];
    let start = judge.now();
    let mut attempt = |case: &Case| {
        let now = judge.now() - start;
        let best = &trail[trail.len() - 1];
        if !budget.allows(now, best.run.time * runs_a_case) {
            return Err(OutOfTime);
        }
        progress::show(&format!("shrinking: n = {} (Ctrl-C leaves it saved)", best.case.n()));
        // A time-out needs its whole limit, twice. Any other run can be cut short if it hangs.
        let trial = match verdict {
            Verdict::TimeOut => judge.try_case(case.clone()),
            _ => judge.try_once(case.clone(), budget.time_left(now)),
        };
        // The judge remembers why the solution can no longer be run.
        let trial = trial.map_err(|_| OutOfTime)?;
        let fails = trial.verdict == verdict;
        budget.record(judge.now() - start, fails.then(|| case.n()));
        if fails && case.n() <= seats_to_beat {
            keep(&trial);
            extend(&mut trail, trial);
        }
        Ok(fails)
    };
    // A saved case gets only a short probe, so it starts with the boldest cuts.
    let first = if seats_to_beat < case.n() {
        shrink::find_miniature(case, &mut attempt)
    } else {
        Ok(case)
    };
    let ending =
        first.and_then(|case| shrink::shrink(case, shape.unwrap_or(&STEERED), seed, &mut attempt));
    let was_cut_short = ending.is_err() && !budget.is_a_probe() && judge.fault.is_none();
    (trail, if was_cut_short { Ending::OutOfTime } else { Ending::Finished })
}

/// Adds a failure to the trail, in place of the last one if that had not halved the seats.
fn extend(trail: &mut Vec<Trial>, smaller: Trial) {
    if matches!(&trail[..], [.., before, last] if 2 * last.case.n() > before.case.n()) {
        trail.pop();
    }
    trail.push(smaller);
}
