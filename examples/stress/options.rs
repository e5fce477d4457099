//! The command line.

use std::ffi::{OsStr, OsString};
use std::str::FromStr;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use crate::program::{self, languages};
use crate::progress;
use crate::runner::{Limits, MB};

pub const USAGE: &str = "usage: stress [OPTIONS] COMMAND [ARGS...]";
const ABOUT: &str = "\
Compares COMMAND's output with ours: on every stress-N.in in this folder, on the
samples, and on inputs from tiny to the statement's limits. A failure is shrunk
and saved, with our answer in stress-N.out. A failing C or C++ source is then
built with checks, to name a line. A pass is evidence, not a judge's verdict.

COMMAND is a program, a command in quotes (no shell reads it), or a source file:";
const OPTIONS: &str = "\
For any other source, give its interpreter or the compiled program. ARGS only go
to COMMAND, which runs with ONLINE_JUDGE set in its environment.

  --seed N              repeat a run of this release (default: from the clock)
  --cases N             how many inputs to generate (default: 2000)
  --time-limit SECONDS  for each input, by the wall clock (default: 2);
                        a time-out counts only if a second run confirms it
  --memory-limit MB     peak resident memory, stack included (default: 512)

exit status: 0 all agree, 1 a failure, 2 an error, such as a build that fails";

pub struct Options {
    pub seed: u64,
    pub cases: u32,
    pub limits: Limits,
    /// The program and its arguments. It is never empty.
    pub command: Vec<OsString>,
}

pub fn help() -> String {
    format!("{USAGE}\n\n{ABOUT}\n{}\n{OPTIONS}", languages::help())
}

/// Gives `None` if the arguments ask for help.
pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Option<Options>, String> {
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
    let mut seed = u64::from(now.subsec_micros());
    let mut cases = 2000;
    let mut seconds = 2.0;
    let mut megabytes = 512;
    let mut command = Vec::new();
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        let (option, attached) = match text.split_once('=') {
            Some((option, value)) => (option, Some(value.into())),
            None => (&*text, None),
        };
        let given = || attached.or_else(|| arguments.next());
        match option {
            "-h" | "--help" => return Ok(None),
            "--seed" => seed = value(option, given(), "a whole number", |_| true)?,
            "--cases" => {
                cases = value(option, given(), "a whole number from 1", |&cases| cases > 0)?
            }
            "--time-limit" => {
                let allowed = |seconds: &f64| (0.001..=3600.0).contains(seconds);
                seconds = value(option, given(), "seconds, from 0.001 to 3600", allowed)?;
            }
            "--memory-limit" => {
                let allowed = |megabytes: &u64| (1..=1_000_000).contains(megabytes);
                megabytes = value(option, given(), "whole megabytes, from 1 to 1000000", allowed)?;
            }
            "--" => break,
            _ => {
                if option.starts_with('-') {
                    return Err(format!("unknown option {option:?}"));
                }
                command.push(argument);
                break;
            }
        }
    }
    command.extend(arguments);
    let (first, rest) = command.split_first().ok_or("no COMMAND to run")?;
    let command = [&program::split_if_a_command(first), rest].concat();
    if let Some(option) = command[1..].iter().find(|argument| is_stress_option(argument)) {
        let advice = "options of stress come before the command";
        progress::complain(&format!("note: {option:?} goes to the command; {advice}"));
    }
    let limits = Limits::of_a_judge(Duration::from_secs_f64(seconds), megabytes * MB);
    Ok(Some(Options { seed, cases, limits, command }))
}

/// Does `argument` look like one of the options that `parse` takes?
fn is_stress_option(argument: &OsStr) -> bool {
    let text = argument.to_string_lossy();
    let name = text.split_once('=').map_or(&*text, |(name, _)| name);
    ["--seed", "--cases", "--time-limit", "--memory-limit", "--help"].contains(&name)
}

fn value<T: FromStr>(
    option: &str,
    given: Option<OsString>,
    kind: &str,
    allowed: impl Fn(&T) -> bool,
) -> Result<T, String> {
    let given = given.unwrap_or_default();
    let value = given.to_str().and_then(|text| text.parse().ok()).filter(allowed);
    value.ok_or(format!("{option} takes {kind}, not {given:?}"))
}
