//! What is said about a run. A failure is shrunk, shown and saved.

mod excerpt;
mod failure;
mod hints;
pub mod passes;

use std::time::{Duration, Instant};

use crate::cases::saved;
use crate::cases::shrink::{self, Attempt};
use crate::cases::Origin;
use crate::judge::{Judge, Trial, Verdict};
use crate::support::case::Case;
use crate::support::progress;

/// No run of a smaller case starts that is likely to end later than this.
const TIME_TO_SHRINK: Duration = Duration::from_secs(5);
/// With no number in the header above this, only a runaway goes over the time or memory limit.
const SMALL_HEADER: u32 = 1000;

pub fn explain(judge: &mut Judge, mut failure: Trial, origin: &Origin) {
    if origin.is_saved {
        progress::say(&failure::describe(&failure, judge.limits));
        progress::say(&format!("{} still fails", origin.name));
        return;
    }
    // An input that was never read is not the cause, and shrinking it would only delay the hint.
    if !failure.seems_unread {
        shrink_if_it_helps(judge, &mut failure);
    }
    progress::say(&failure::describe(&failure, judge.limits));
    match saved::save(&failure.case.text(), failure.expected) {
        Ok(name) => progress::say(&format!("saved as {name}.in and {name}.out")),
        Err(cause) => progress::complain(&format!("warning: cannot save the input here: {cause}")),
    }
}

/// Shrinking such a case would stop just over the limit, where the next run may pass.
fn is_too_large_for_a_limit(failure: &Trial) -> bool {
    let case = &failure.case;
    let is_large = case.n().max(case.m).max(case.p) > SMALL_HEADER;
    is_large && matches!(failure.verdict, Verdict::TimeOut | Verdict::Memory)
}

fn shrink_if_it_helps(judge: &mut Judge, failure: &mut Trial) {
    if is_too_large_for_a_limit(failure) {
        progress::say("not shrunk: a smaller input would only be nearer the limit");
        return;
    }
    let found = failure.case.clone();
    let runs = if failure.verdict == Verdict::TimeOut { 2 } else { 1 };
    let start = Instant::now();
    let finished = shrink::shrink(found.clone(), |smaller| {
        if start.elapsed() + failure.run.time * runs >= TIME_TO_SHRINK {
            return Attempt::OutOfTime;
        }
        progress::show(&format!("shrinking: n = {}", failure.case.n()));
        match judge.try_case(smaller.clone()) {
            Ok(trial) if trial.verdict == failure.verdict => {
                *failure = trial;
                Attempt::Fails
            }
            _ => Attempt::Passes,
        }
    });
    if failure.case != found {
        let Case { m, k, p, .. } = found;
        progress::say(&format!("shrunk from n = {}, m = {m}, k = {k}, p = {p}", found.n()));
    }
    if !finished {
        progress::say("shrinking ran out of time, so a smaller input may fail too");
    }
}
