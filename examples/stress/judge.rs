//! Gives the verdict on one case.

use crate::limits::{Limits, OUTPUT};
use crate::ours;
use crate::run::{End, Run};
use crate::support::case::Case;
use crate::warden::Warden;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    Crash,
    TimeOut,
    Memory,
    Flood,
}

/// A case, and what came of it.
pub struct Trial {
    pub case: Case,
    pub expected: u64,
    pub run: Run,
    pub verdict: Verdict,
}

pub struct Judge {
    pub warden: Warden,
    pub limits: Limits,
}

impl Judge {
    /// The error says why the command cannot be run.
    pub fn try_case(&mut self, case: Case) -> Result<Trial, String> {
        let text = case.text();
        let expected = ours::distance(&text);
        let mut run = self.warden.run(&text)?;
        if self.verdict(&run, expected) == Verdict::TimeOut {
            // The machine may have paused, so it is the second run that counts.
            run = self.warden.run(&text)?;
        }
        Ok(Trial { verdict: self.verdict(&run, expected), case, expected, run })
    }

    fn verdict(&self, run: &Run, expected: u64) -> Verdict {
        match run.end {
            _ if !self.limits.allow_memory(run.memory) => Verdict::Memory,
            _ if run.stdout.len() > OUTPUT => Verdict::Flood,
            End::Stopped => Verdict::TimeOut,
            End::Failed(_) => Verdict::Crash,
            End::Succeeded if tokens(run) == [expected.to_string()] => Verdict::Accepted,
            End::Succeeded => Verdict::WrongAnswer,
        }
    }
}

/// The output as a judge's checker splits it: at ASCII blanks only.
pub fn tokens(run: &Run) -> Vec<String> {
    String::from_utf8_lossy(&run.stdout).split_ascii_whitespace().map(String::from).collect()
}
