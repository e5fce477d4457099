//! Runs any solution against ours, and finds a small input on which it fails.

#![deny(unsafe_code)]

mod capture;
mod command;
mod corners;
mod executable;
mod explain;
mod folder;
mod hints;
mod java;
mod judge;
mod languages;
mod limits;
mod locate;
mod native;
mod options;
mod ours;
mod outline;
mod platform;
mod process;
mod python;
mod queue;
mod recipe;
mod records;
mod report;
mod run;
mod saved;
mod schedule;
mod screen;
mod search;
mod shrink;
mod warden;
mod words;

#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../support/mod.rs"]
mod support;

use std::env;
use std::ffi::OsString;
use std::process::ExitCode;

use folder::Folder;
use judge::Judge;
use options::{Options, USAGE};
use recipe::Recipe;
use support::progress;
use warden::Warden;

fn main() -> ExitCode {
    run(env::args_os().skip(1).collect()).unwrap_or_else(|message| {
        progress::complain(&format!("error: {message}"));
        ExitCode::from(2)
    })
}

fn run(arguments: Vec<OsString>) -> Result<ExitCode, String> {
    if arguments.first().map_or(false, |first| first == warden::FLAG) {
        warden::serve(arguments.into_iter().skip(1))?;
        return Ok(ExitCode::SUCCESS);
    }
    match options::parse(arguments.into_iter()) {
        Ok(Some(options)) => stress(&options),
        Ok(None) => {
            progress::say(&options::help());
            Ok(ExitCode::SUCCESS)
        }
        Err(message) => Err(format!("{message}\n{USAGE}")),
    }
}

fn stress(options: &Options) -> Result<ExitCode, String> {
    let Options { seed, cases, limits, .. } = *options;
    progress::say(&format!("seed {seed}"));
    for sentence in platform::shortcomings(limits.memory) {
        progress::complain(&format!("note: {sentence}"));
    }
    let folder = Folder::create()?;
    let Recipe { build, run, advice } = command::resolve(&options.command, &folder, limits)?;
    // The warden starts first, so that it also clears up after a build that is interrupted.
    let warden = Warden::start(&folder, limits, &run, advice)
        .map_err(|cause| format!("cannot start a second copy of this tool: {cause}"))?;
    build()?;
    let agree = search::run(&mut Judge::new(warden, limits), seed, cases)?;
    Ok(if agree { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
