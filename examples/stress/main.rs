//! Runs any solution against ours, and finds a small input on which it fails.
//!
//! `options` reads the command line, and `search` tries one case after another. For each, `judge`
//! compares a run with the answer from `reference`, which is our own solver. They draw on:
//!
//! - `program/`: what was typed becomes a build and a command;
//! - `cases/`: what is tried, in which order, and how a case is made smaller;
//! - `runner/`: one run under limits, and all that depends on the platform's processes;
//! - `report/`: what is said about a failure or a pass.

#![deny(unsafe_code)]

mod cases;
mod judge;
mod options;
mod program;
mod reference;
mod report;
mod runner;
mod search;

#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../support/mod.rs"]
mod support;

use std::env;
use std::ffi::OsString;
use std::process::ExitCode;

use judge::Judge;
use options::{Options, USAGE};
use program::recipe::Recipe;
use runner::platform;
use runner::temp_folder::Folder;
use runner::warden::{self, Warden};
use support::progress;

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
    let Recipe { build, run, advice } = program::resolve(&options.command, &folder, limits)?;
    // The warden starts first, so that it also clears up after a build that is interrupted.
    let warden = Warden::start(&folder, limits, &run, advice)
        .map_err(|cause| format!("cannot start a second copy of this tool: {cause}"))?;
    build()?;
    let agree = search::run(&mut Judge::new(warden, limits), seed, cases)?;
    Ok(if agree { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
