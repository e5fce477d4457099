//! Gives the verdict on one case. It keeps a `history` of all the runs, and makes `reruns`.

pub mod history;
pub mod reruns;

use std::time::Duration;

use crate::reference;
use crate::runner::outcome::{End, Run};
use crate::runner::{Limits, Runner, OUTPUT};
use crate::support::case::Case;
use crate::support::shapes::{LONGEST_ROUTE, NO_REFILL};
use history::History;

/// A case is small if n, m and p are at most this. It is too small to take a quadratic solution
/// over a limit, so one that goes over is endless, exponential or the like, and is worth shrinking.
pub const SMALL: u32 = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    Crash,
    TimeOut,
    Memory,
    Flood,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Accepted => "accepted",
            Verdict::WrongAnswer => "wrong answer",
            Verdict::Crash => "crash",
            Verdict::TimeOut => "time-out",
            Verdict::Memory => "too much memory",
            Verdict::Flood => "too much output",
        }
    }
}

/// A case, and what came of it.
pub struct Trial {
    pub case: Case,
    pub expected: u64,
    pub run: Run,
    pub verdict: Verdict,
}

impl Trial {
    pub fn is_wrong_or_a_crash(&self) -> bool {
        matches!(self.verdict, Verdict::WrongAnswer | Verdict::Crash)
    }

    pub fn was_signalled(&self) -> bool {
        matches!(self.run.end, End::Signalled(_))
    }

    pub fn is_over_a_limit(&self) -> bool {
        matches!(self.verdict, Verdict::TimeOut | Verdict::Memory)
    }

    /// Did a large case go over the time or memory limit? Such a failure is not shrunk, since
    /// shrinking would stop just over the limit, where a run may pass.
    pub fn is_large_and_over_a_limit(&self) -> bool {
        is_large(&self.case) && self.is_over_a_limit()
    }

    /// The output, if it is one integer with no plus sign, leading zero, point or exponent.
    pub fn printed_number(&self) -> Option<i128> {
        let tokens = tokens(&self.run);
        tokens.first()?.parse().ok().filter(|number: &i128| tokens == [number.to_string()])
    }

    /// The printed number, less the walk from 0 to n + 1 that every route has.
    pub fn printed_detours(&self) -> Option<i128> {
        self.printed_number()?.checked_sub(i128::from(self.case.n()) + 1)
    }
}

pub struct Judge {
    runner: Box<dyn Runner>,
    pub limits: Limits,
    pub history: History,
    /// Why the solution can no longer be run. Once this is set, every try gives it as its error.
    pub cannot_run: Option<String>,
}

impl Judge {
    pub fn new(runner: Box<dyn Runner>, limits: Limits) -> Judge {
        Judge { runner, limits, history: History::default(), cannot_run: None }
    }

    pub fn now(&self) -> Duration {
        self.runner.now()
    }

    pub fn wait_for_the_next_second(&mut self) {
        self.runner.wait_for_the_next_second();
    }

    /// Runs `case` under the limits, and a second time after a time-out. The error says why the
    /// solution cannot be run.
    pub fn try_case(&mut self, case: Case) -> Result<Trial, String> {
        let trial = self.try_once(case)?;
        if trial.verdict == Verdict::TimeOut {
            // The machine may have paused, so it is the second run that counts.
            return self.try_once(trial.case);
        }
        Ok(trial)
    }

    pub fn try_once(&mut self, case: Case) -> Result<Trial, String> {
        if let Some(why) = &self.cannot_run {
            return Err(why.clone());
        }
        let text = case.text();
        let expected = reference::distance(&text);
        let run = self.runner.run(&text);
        self.cannot_run = run.as_ref().err().cloned();
        let run = run?;
        let verdict = self.verdict(&run, expected);
        self.history.add(&run, (verdict == Verdict::Accepted).then_some(expected));
        Ok(Trial { case, expected, run, verdict })
    }

    /// Looks for proof that the solution reads its input, if there is none yet. A solution that
    /// maps or reopens stdin leaves no trace on it. But if its output changes with the input, and
    /// stays the same otherwise, it must have read it.
    pub fn check_whether_input_is_read(&mut self, failure: &Trial) {
        let n = if failure.case.n() == 20 { 21 } else { 20 };
        for shape in [LONGEST_ROUTE, NO_REFILL] {
            if !self.history.reads_its_input
                && !self.repeats_output(failure, shape.case(n, 1))
                && self.repeats_output(failure, failure.case.clone())
            {
                self.history.reads_its_input = true;
            }
        }
    }

    /// Does a run on `case` print what the `earlier` one did? Only the start of the output is
    /// compared, since a run may have been cut off anywhere.
    fn repeats_output(&mut self, earlier: &Trial, case: Case) -> bool {
        let start = |trial: &Trial| trial.run.stdout.iter().copied().take(100).collect::<Vec<_>>();
        self.try_once(case).map_or(true, |trial| start(&trial) == start(earlier))
    }

    fn verdict(&self, run: &Run, expected: u64) -> Verdict {
        if self.limits.is_over_memory(run.memory) {
            return Verdict::Memory;
        }
        if run.stdout.len() > OUTPUT {
            return Verdict::Flood;
        }
        match run.end {
            End::Stopped | End::Asked(_) => Verdict::TimeOut,
            End::Failed { .. } | End::Signalled(_) => Verdict::Crash,
            End::Succeeded => {
                if tokens(run) == [expected.to_string()] {
                    Verdict::Accepted
                } else {
                    Verdict::WrongAnswer
                }
            }
        }
    }
}

/// Is the case not `SMALL`, so that its size alone may take a solution over a limit?
pub fn is_large(case: &Case) -> bool {
    case.n().max(case.m).max(case.p) > SMALL
}

/// The output as a judge's checker splits it: at ASCII blanks only.
pub fn tokens(run: &Run) -> Vec<String> {
    String::from_utf8_lossy(&run.stdout).split_ascii_whitespace().map(String::from).collect()
}
