//! One run of a compiler whose messages are held back, because the user may not need to see them.

use std::collections::HashSet;
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::path::Path;
use std::process::Output;

use crate::program::toolchain;

/// What stands in a line that says why a build has failed.
const CAUSES: [&str; 4] = ["error: ", "undefined reference", "cannot find", "relocation truncated"];
/// What stands in the line with which GCC or Clang only sums up that the linker has failed.
const SUMMARIES: [&str; 2] = ["ld returned", "linker command failed"];

pub struct Attempt {
    pub command: Vec<OsString>,
    output: Output,
}

impl Attempt {
    /// Runs the compiler. The error says why it does not start.
    pub fn run(command: Vec<OsString>) -> Result<Attempt, String> {
        Attempt::run_with(command, &[])
    }

    /// Does the same, with these `variables` in the compiler's environment.
    pub fn run_with(
        command: Vec<OsString>,
        variables: &[(&str, &OsStr)],
    ) -> Result<Attempt, String> {
        let output = toolchain::process(&command).envs(variables.iter().copied()).output();
        let output = output.map_err(|cause| toolchain::cannot_run(&command, cause))?;
        Ok(Attempt { command, output })
    }

    /// Makes the messages point into the folder of the `originals`, not that of their `copies`.
    pub fn naming_originals(mut self, copies: &Path, originals: &Path) -> Attempt {
        if let Ok(messages) = std::str::from_utf8(&self.output.stderr) {
            let (copies, originals) = (copies.to_string_lossy(), originals.to_string_lossy());
            self.output.stderr = messages.replace(&*copies, &originals).into();
        }
        self
    }

    pub fn succeeded(&self) -> bool {
        self.output.status.success()
    }

    /// Shows the messages, and gives an error if the build failed.
    pub fn show(&self) -> Result<(), String> {
        let _ = io::stdout().write_all(&self.output.stdout);
        let _ = io::stderr().write_all(&self.output.stderr);
        toolchain::check_status(self.output.status)
    }

    /// The one line that best says why the build has failed, if the messages are in English.
    pub fn cause(&self) -> Option<String> {
        let messages = self.plain_messages();
        let has_one_of = |phrases: &[&str], line: &str| phrases.iter().any(|it| line.contains(it));
        let mut lines = messages.lines().filter(|line| !has_one_of(&SUMMARIES, line));
        let cause = lines.clone().find(|line| has_one_of(&CAUSES, line));
        cause.or_else(|| lines.next()).map(String::from)
    }

    fn plain_messages(&self) -> String {
        strip_colours(&String::from_utf8_lossy(&self.output.stderr))
    }

    /// The places that the messages point at, such as `./a.cpp:3:5`, in the files whose path
    /// starts with `folder`. Unlike a message's text, its place is the same in every locale.
    pub fn places(&self, folder: &str) -> HashSet<String> {
        let messages = self.plain_messages();
        let starts = messages.lines().filter_map(|line| Some(line.split_once(": ")?.0));
        let is_a_place = |start: &&str| {
            let last_field = start.rsplit_once(':').map_or("", |(_, field)| field);
            start.starts_with(folder) && last_field.parse::<u32>().is_ok()
        };
        starts.filter(is_a_place).map(String::from).collect()
    }
}

/// Removes the colour codes. Each runs from an escape character to the next letter.
fn strip_colours(text: &str) -> String {
    let mut plain = String::new();
    let mut in_a_code = false;
    for next in text.chars() {
        if in_a_code {
            in_a_code = !next.is_ascii_alphabetic();
        } else if next == '\x1B' {
            in_a_code = true;
        } else {
            plain.push(next);
        }
    }
    plain
}
