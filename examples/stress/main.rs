//! Runs any solution against ours, and finds a small input on which it fails.
//!
//! `options` reads the command line. Then comes the `pipeline`: `search` looks for a failure,
//! `reduce` makes it small, `save` keeps it, and `report` explains it. Last, `check` builds C or
//! C++ once more, with sanitizers, to find a line for `report` to name. If it finds nothing after a
//! crash by a signal, it tries the user's own program with a larger stack. The steps draw on these,
//! none of which imports a step:
//!
//! - `program/`: what was typed becomes a build and a command;
//! - `cases/`: the saved cases, the samples and the generated ones;
//! - `judge/`: compares a run with `reference`, our own solver, and sees whether it repeats;
//! - `runner/`: one run under limits, and all that depends on the platform's processes;
//! - `sanitizers/`: their flags and options, and the reading of their reports.

#![deny(unsafe_code)]

mod cases;
mod check;
mod judge;
mod options;
mod pipeline;
mod program;
mod reduce;
mod report;
mod runner;
mod sanitizers;
mod save;
mod search;

#[path = "../support/reference.rs"]
mod reference;
#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../support/mod.rs"]
mod support;

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use judge::Judge;
use options::{Options, USAGE};
use runner::live::Live;
use runner::platform;
use runner::setup::Setup;
use runner::supervisor::{self, StandBy, Supervisor};
use runner::temp_folder::Folder;
use support::progress;

fn main() -> ExitCode {
    run(env::args_os().skip(1).collect()).unwrap_or_else(|message| {
        progress::complain(&format!("error: {message}"));
        ExitCode::from(2)
    })
}

fn run(arguments: Vec<OsString>) -> Result<ExitCode, String> {
    if arguments.first().map_or(false, |first| first == supervisor::FLAG) {
        supervisor::serve(arguments.into_iter().skip(1))?;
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
    for sentence in platform::missing_limits(limits.memory) {
        progress::complain(&format!("note: {sentence}"));
    }
    let mut warnings = program::mistakes::warnings(&options.command);
    warnings.iter().for_each(|warning| progress::complain(warning));
    let folder = Folder::create()?;
    // If the tool is interrupted before the supervisor starts, this removes the folder.
    let stand_by = StandBy::start(&folder)?;
    let program = program::prepare(&options.command, &folder, limits)?;
    if let Some(warning) = &program.warning {
        progress::complain(warning);
        warnings.push(warning.clone());
    }
    let command = program.command.clone();
    let setup = Setup { limits, sanitizer_options: sanitizers::Options::to_judge(), command };
    let supervisor = Supervisor::start(&folder, &setup, program.advice.clone())?;
    drop(stand_by);

    let runner = Box::new(Live::new(supervisor, program.files_to_watch()));
    let mut judge = Judge::new(runner, limits);
    let (here, fresh) = (Path::new("."), cases::fresh(seed, cases));
    if !pipeline::run(&mut judge, &program, here, fresh, seed, &warnings)? {
        return Ok(ExitCode::FAILURE);
    }
    // The note comes first, so that the verdict stays the last line.
    if let Some(note) = report::checks::note_after_a_pass(&program) {
        progress::complain(&note);
    }
    progress::say(&format!("all {cases} cases agree"));
    Ok(ExitCode::SUCCESS)
}
