//! Runs any solution against ours, and finds a small input on which it fails.
//!
//! `options` reads the command line. Then `search` tries one case after another, `reduce` makes
//! the first failure small, `save` keeps it, and `report` explains it. They draw on:
//!
//! - `program/`: what was typed becomes a build and a command;
//! - `cases/`: what is tried, and in which order;
//! - `judge`: compares a run with `reference`, our own solver, and remembers what it has `seen`;
//! - `runner/`: one run under limits, and all that depends on the platform's processes.

#![deny(unsafe_code)]

mod cases;
mod judge;
mod options;
mod program;
mod reduce;
mod reference;
mod report;
mod runner;
mod save;
mod search;
mod seen;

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
use search::Found;
use support::{progress, shapes};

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
    let doubts = program::mistakes::doubts(&options.command);
    doubts.iter().for_each(|doubt| progress::complain(doubt));
    let folder = Folder::create()?;
    let Recipe { build, run, advice } = program::resolve(&options.command, &folder, limits)?;
    // The warden starts first, so that it also clears up after a build that is interrupted.
    let warden = Warden::start(&folder, limits.memory, &run, advice)
        .map_err(|cause| format!("cannot start a second copy of this tool: {cause}"))?;
    build()?;

    let mut judge = Judge::new(warden, limits);
    let found = search::run(&mut judge, seed, cases)?;
    // By now the first telling may have scrolled away.
    doubts.iter().for_each(|doubt| progress::say(doubt));
    match found {
        None => {
            progress::say(&format!("all {cases} cases agree"));
            Ok(ExitCode::SUCCESS)
        }
        Some(found) => {
            hand_back(&mut judge, found, seed);
            Ok(ExitCode::FAILURE)
        }
    }
}

fn hand_back(judge: &mut Judge, Found { origin, headline, failure }: Found, seed: u64) {
    if origin.is_saved {
        progress::say(&headline);
        judge.find_out_if_it_reads(&failure);
        return report::old_failure(judge, &failure, &origin.name);
    }
    // From the moment that a failure is announced, Ctrl-C cannot lose it.
    let mut files = save::Files::default();
    files.save(&failure);
    progress::say(&headline);
    judge.find_out_if_it_reads(&failure);
    // A sample or a corner has no shape of its own to draw from.
    let shape = shapes::named(&origin.name).unwrap_or(&shapes::STEERED);
    let reduction = reduce::run(judge, failure, shape, seed, |smaller| files.save(smaller));
    report::new_failure(judge, &reduction, files.name());
}
