//! Compares one run of the command with our solution.

use std::io;

use crate::options::Options;
use crate::ours;
use crate::process::{self, End, Run};
use crate::support::case::Case;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    WrongAnswer,
    Crash,
    TimeOut,
    Flood,
}

pub struct Failure {
    pub verdict: Verdict,
    pub case: Case,
    pub expected: u64,
    pub run: Run,
}

/// Gives `None` if the command is right, and an error if it cannot be run.
pub fn judge(options: &Options, case: Case) -> io::Result<Option<Failure>> {
    let text = case.text();
    let expected = ours::distance(&text);
    let run = process::run(&options.command, &text, options.time_limit)?;
    let verdict = match run.end {
        End::TimedOut => Verdict::TimeOut,
        End::Flooded => Verdict::Flood,
        End::Exited(status) if !status.success() => Verdict::Crash,
        End::Exited(_) if run.stdout.split_whitespace().eq([expected.to_string()]) => {
            return Ok(None)
        }
        End::Exited(_) => Verdict::WrongAnswer,
    };
    Ok(Some(Failure { verdict, case, expected, run }))
}
