//! Turns a failure into the smallest one that can be found in the time: `shrink` proposes cases,
//! the judge runs them, and `budget` says when to stop.

mod budget;
mod shrink;

use std::time::Instant;

use crate::judge::{Judge, Trial, Verdict};
use crate::support::case::Case;
use crate::support::progress;
use crate::support::shapes::Shape;
use budget::Budget;
use shrink::OutOfTime;

/// With no number in the header above this, only a runaway goes over the time or memory limit.
const SMALL_HEADER: u32 = 1000;

pub struct Reduction {
    pub failure: Trial,
    /// The case that the search found.
    pub found: Case,
    pub ending: Ending,
}

pub enum Ending {
    /// Nothing more helps.
    Finished,
    OutOfTime,
    /// Shrinking would stop just over the limit, where the next run may pass.
    TooLargeForALimit,
    /// The input is not the cause, and shrinking it would only delay the hint.
    Unread,
}

/// `shape` is the one to draw from again. `keep` gets each smaller failure as it is found.
pub fn run(
    judge: &mut Judge,
    mut failure: Trial,
    shape: &Shape,
    seed: u64,
    keep: impl FnMut(&Trial),
) -> Reduction {
    let found = failure.case.clone();
    let is_large = found.n().max(found.m).max(found.p) > SMALL_HEADER;
    let ending = if !judge.seen.reads_its_input() {
        Ending::Unread
    } else if is_large && matches!(failure.verdict, Verdict::TimeOut | Verdict::Memory) {
        Ending::TooLargeForALimit
    } else {
        match shrink_in_time(judge, &mut failure, shape, seed, keep) {
            Ok(()) => Ending::Finished,
            Err(OutOfTime) => Ending::OutOfTime,
        }
    };
    Reduction { failure, found, ending }
}

fn shrink_in_time(
    judge: &mut Judge,
    failure: &mut Trial,
    shape: &Shape,
    seed: u64,
    mut keep: impl FnMut(&Trial),
) -> Result<(), OutOfTime> {
    let verdict = failure.verdict;
    let runs_a_case = if verdict == Verdict::TimeOut { 2 } else { 1 };
    let mut budget = Budget::new(failure.case.n());
    let start = Instant::now();
    shrink::shrink(failure.case.clone(), shape, seed, &mut |smaller| {
        let now = start.elapsed();
        if !budget.allows(now, failure.run.time * runs_a_case) {
            return Err(OutOfTime);
        }
        progress::show(&format!("shrinking: n = {} (Ctrl-C leaves it saved)", failure.case.n()));
        // A time-out needs its whole limit, twice. Any other run can be cut short if it hangs.
        let trial = match verdict {
            Verdict::TimeOut => judge.try_case(smaller.clone()),
            _ => judge.try_once(smaller.clone(), budget::LONGEST - now),
        };
        let repeat = trial.ok().filter(|trial| trial.verdict == verdict);
        let fails = repeat.is_some();
        if let Some(trial) = repeat {
            keep(&trial);
            *failure = trial;
        }
        budget.record(start.elapsed(), failure.case.n());
        Ok(fails)
    })
}
