//! Runs any solution against ours, and finds a small input on which it fails.

mod judge;
mod options;
mod ours;
mod process;
mod report;
mod save;
mod schedule;
mod shrink;

#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../support/mod.rs"]
mod support;

use std::env;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use options::{Options, HELP, USAGE};
use support::progress;

const PROGRESS_EVERY: Duration = Duration::from_millis(200);

fn main() -> ExitCode {
    let result = match options::parse(env::args_os().skip(1)) {
        Ok(Some(options)) => stress(&options),
        Ok(None) => {
            println!("{USAGE}\n\n{HELP}");
            Ok(ExitCode::SUCCESS)
        }
        Err(message) => Err(format!("{message}\n{USAGE}")),
    };
    result.unwrap_or_else(|message| {
        progress::complain(&format!("error: {message}"));
        ExitCode::from(2)
    })
}

fn stress(options: &Options) -> Result<ExitCode, String> {
    let Options { seed, cases, .. } = *options;
    progress::say(&format!("seed {seed}"));
    let mut shown = Instant::now();
    for (number, (shape, case)) in (1..=cases).zip(schedule::inputs(seed, cases)) {
        let which = format!("case {number} of {cases} ({}, n = {})", shape.name, case.n());
        if shown.elapsed() >= PROGRESS_EVERY {
            progress::show(&which);
            shown = Instant::now();
        }
        let failure = judge::judge(options, case)
            .map_err(|cause| format!("cannot run {:?}: {cause}", options.command[0]))?;
        if let Some(failure) = failure {
            progress::say(&format!("{} on {which}", report::name(failure.verdict)));
            let failure = shrink::shrink(options, failure);
            progress::say(&report::describe(&failure, options.time_limit));
            match save::save(&failure.case.text(), failure.expected) {
                Ok(name) => progress::say(&format!("saved as {name}.in and {name}.out")),
                Err(cause) => {
                    progress::complain(&format!("warning: cannot save the input here: {cause}"))
                }
            }
            return Ok(ExitCode::FAILURE);
        }
    }
    progress::say(&format!("all {cases} cases agree"));
    Ok(ExitCode::SUCCESS)
}
