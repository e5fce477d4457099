//! Runs a case again. A solution may be *flaky*: its results on one input vary from run to run.

use std::time::Duration;

use crate::judge::{self, Judge, Trial, Verdict};

/// How often in a row a wrong answer or a crash must come again, to be confirmed.
const CONFIRMATIONS: u32 = 2;
const CONFIRMATIONS_IF_FLAKY: u32 = 10;
const MOST_RERUNS: u32 = 20;
const TIME_FOR_RERUNS: Duration = Duration::from_secs(1);

/// What came of running one case several more times.
#[derive(Default)]
pub struct Reruns {
    pub runs: u32,
    /// The runs that gave a wrong answer or a crash, and the first of them.
    pub failures: u32,
    pub first_failure: Option<Trial>,
}

impl Judge {
    pub fn is_flaky(&self) -> bool {
        self.history.varied_on.is_some()
    }

    /// Does the case keep failing in the same way? If one failure were enough, shrinking would lead
    /// a flaky solution to the case that is least likely to fail.
    pub fn confirms(&mut self, failure: &Trial) -> Result<bool, String> {
        // A run that goes over a limit is slow, so one more has to do.
        if !failure.is_wrong_or_a_crash() {
            return Ok(self.try_again(failure)?.verdict == failure.verdict);
        }
        let mut count = 0;
        // Any of these runs may be the first to show that the solution is flaky.
        while count < CONFIRMATIONS || (self.is_flaky() && count < CONFIRMATIONS_IF_FLAKY) {
            if self.try_again(failure)?.verdict != failure.verdict {
                return Ok(false);
            }
            count += 1;
        }
        Ok(true)
    }

    /// Runs the case of `trial` up to 20 more times. No run starts after a second.
    pub fn rerun(&mut self, trial: &Trial) -> Result<Reruns, String> {
        let deadline = self.now() + TIME_FOR_RERUNS;
        let mut reruns = Reruns::default();
        while reruns.runs < MOST_RERUNS && self.now() < deadline {
            let again = self.try_again(trial)?;
            reruns.runs += 1;
            if again.is_wrong_or_a_crash() {
                reruns.failures += 1;
                reruns.first_failure.get_or_insert(again);
            }
        }
        Ok(reruns)
    }

    /// Runs the case of `earlier` once more, and notes in the history if the two runs disagree.
    pub fn try_again(&mut self, earlier: &Trial) -> Result<Trial, String> {
        let again = self.try_once(earlier.case.clone())?;
        if matches!((result(earlier), result(&again)), (Some(one), Some(other)) if one != other) {
            self.history.varied_on = Some(again.case.clone());
        }
        Ok(again)
    }
}

/// What is compared between two runs: the verdict, and the output if it is one wrong token. Any
/// other output may hold a time or an address, and vary in a solution that is steady. A run over a
/// limit has no result, since the machine may be to blame.
fn result(trial: &Trial) -> Option<(Verdict, Option<String>)> {
    let mut tokens = judge::tokens(&trial.run);
    match trial.verdict {
        Verdict::WrongAnswer if tokens.len() == 1 => Some((trial.verdict, tokens.pop())),
        Verdict::Accepted | Verdict::WrongAnswer | Verdict::Crash => Some((trial.verdict, None)),
        Verdict::TimeOut | Verdict::Memory | Verdict::Flood => None,
    }
}
