//! Gives the verdict on one case.

use std::collections::HashSet;

use crate::reference;
use crate::runner::outcome::{End, Run};
use crate::runner::warden::Warden;
use crate::runner::{Limits, OUTPUT};
use crate::support::case::Case;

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
    /// The run did not read stdin, and nothing shows that the solution gets its input another way.
    pub seems_unread: bool,
}

pub struct Judge {
    warden: Warden,
    pub limits: Limits,
    /// Up to two different right answers that were given without reading stdin. One may be luck,
    /// such as a sample left in `input.txt`. Two show that the solution maps or reopens stdin.
    answers_without_reading: HashSet<u64>,
}

impl Judge {
    pub fn new(warden: Warden, limits: Limits) -> Judge {
        Judge { warden, limits, answers_without_reading: HashSet::new() }
    }

    /// The error says why the command cannot be run.
    pub fn try_case(&mut self, case: Case) -> Result<Trial, String> {
        let text = case.text();
        let expected = reference::distance(&text);
        let mut run = self.warden.run(&text)?;
        if self.verdict(&run, expected) == Verdict::TimeOut {
            // The machine may have paused, so it is the second run that counts.
            run = self.warden.run(&text)?;
        }
        let verdict = self.verdict(&run, expected);
        let seems_unread = !run.read_stdin && self.answers_without_reading.len() < 2;
        if seems_unread && verdict == Verdict::Accepted {
            self.answers_without_reading.insert(expected);
        }
        Ok(Trial { case, expected, run, verdict, seems_unread })
    }

    fn verdict(&self, run: &Run, expected: u64) -> Verdict {
        if self.limits.is_over_memory(run.memory) {
            return Verdict::Memory;
        }
        if run.stdout.len() > OUTPUT {
            return Verdict::Flood;
        }
        match run.end {
            End::Stopped => Verdict::TimeOut,
            End::Failed(_) => Verdict::Crash,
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

/// The output as a judge's checker splits it: at ASCII blanks only.
pub fn tokens(run: &Run) -> Vec<String> {
    String::from_utf8_lossy(&run.stdout).split_ascii_whitespace().map(String::from).collect()
}
