//! Runs any solution against ours, and finds a small input on which it fails.

#![deny(unsafe_code)]

mod capture;
mod command;
mod folder;
mod judge;
mod limits;
mod locate;
mod options;
mod ours;
mod platform;
mod process;
mod queue;
mod report;
mod run;
mod saved;
mod schedule;
mod shrink;
mod source;
mod warden;
mod words;

#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../support/mod.rs"]
mod support;

use std::env;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use folder::Folder;
use judge::{Judge, Verdict};
use options::{Options, HELP, USAGE};
use source::Recipe;
use support::progress;
use warden::Warden;

const PROGRESS_EVERY: Duration = Duration::from_millis(200);

fn main() -> ExitCode {
    let result = match options::parse(env::args_os().skip(1)) {
        _ if env::args_os().nth(1) == Some(warden::FLAG.into()) => {
            warden::serve(env::args_os().skip(2)).map(|()| ExitCode::SUCCESS)
        }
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
    let Options { seed, cases, limits, .. } = *options;
    progress::say(&format!("seed {seed}"));
    for sentence in platform::shortcomings(limits.memory) {
        progress::complain(&format!("note: {sentence}"));
    }
    let folder = Folder::create()?;
    let Recipe { build, run } = command::resolve(&options.command, &folder)?;
    // The warden starts first, so that it also clears up after a build that is interrupted.
    let warden = Warden::start(&folder, limits, &run)
        .map_err(|cause| format!("cannot start a second copy of this tool: {cause}"))?;
    build.map_or(Ok(()), |build| source::build(&build))?;
    let mut judge = Judge { warden, limits };
    let mut shown = Instant::now();
    for (origin, case) in queue::all(seed, cases) {
        let which =
            format!("case {} of {cases} ({}, n = {})", origin.number, origin.name, case.n());
        if shown.elapsed() >= PROGRESS_EVERY {
            progress::show(&which);
            shown = Instant::now();
        }
        let failure = judge
            .try_case(case)
            .map_err(|cause| format!("cannot run {:?}: {cause}", options.command[0]))?;
        if failure.verdict != Verdict::Accepted {
            progress::say(&format!("{} on {which}", report::name(failure.verdict)));
            if origin.is_saved {
                progress::say(&report::describe(&failure, limits));
                progress::say(&format!("{} still fails", origin.name));
                return Ok(ExitCode::FAILURE);
            }
            let failure = shrink::shrink(&mut judge, failure);
            progress::say(&report::describe(&failure, limits));
            match saved::save(&failure.case.text(), failure.expected) {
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
