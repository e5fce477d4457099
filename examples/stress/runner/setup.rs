//! What a supervisor is to run, and how, in a form that can cross a command line.

use std::ffi::OsString;
use std::time::Duration;

use crate::runner::{Limits, Stop};
use crate::sanitizers;

pub struct Setup {
    pub limits: Limits,
    pub sanitizer_options: sanitizers::Options,
    /// The executable and its arguments.
    pub command: Vec<OsString>,
}

impl Setup {
    pub fn to_arguments(&self) -> Vec<OsString> {
        let Limits { time, memory, stack, at_a_limit } = self.limits;
        let at_a_limit = match at_a_limit {
            Stop::Kill => "kill",
            Stop::Ask => "ask",
        };
        let settings = [
            time.as_micros().to_string(),
            memory.to_string(),
            stack.to_string(),
            at_a_limit.into(),
            self.sanitizer_options.asan.clone(),
            self.sanitizer_options.ubsan.clone(),
        ];
        settings.into_iter().map(OsString::from).chain(self.command.clone()).collect()
    }

    /// Reads what `to_arguments` has written.
    pub fn from_arguments(mut arguments: impl Iterator<Item = OsString>) -> Option<Setup> {
        let mut next = || arguments.next()?.into_string().ok();
        let time = Duration::from_micros(next()?.parse().ok()?);
        let memory = next()?.parse().ok()?;
        let stack = next()?.parse().ok()?;
        let at_a_limit = match next()?.as_str() {
            "kill" => Stop::Kill,
            "ask" => Stop::Ask,
            _ => return None,
        };
        let limits = Limits { time, memory, stack, at_a_limit };
        let sanitizer_options = sanitizers::Options { asan: next()?, ubsan: next()? };
        let mut command = vec![arguments.next()?];
        command.extend(arguments);
        Some(Setup { limits, sanitizer_options, command })
    }
}
