//! Runs any solution against ours, and finds a small input on which it fails.

#![deny(unsafe_code)]

mod capture;
mod command;
mod corners;
mod explain;
mod folder;
mod hints;
mod judge;
mod limits;
mod locate;
mod options;
mod ours;
mod platform;
mod process;
mod queue;
mod records;
mod report;
mod run;
mod saved;
mod schedule;
mod screen;
mod search;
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

use folder::Folder;
use judge::Judge;
use options::{Options, HELP, USAGE};
use source::Recipe;
use support::progress;
use warden::Warden;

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
    let agree = search::run(&mut Judge::new(warden, limits), seed, cases)
        .map_err(|cause| format!("cannot run {:?}: {cause}", options.command[0]))?;
    Ok(if agree { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
