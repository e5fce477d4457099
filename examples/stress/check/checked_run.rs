//! Runs the case of a failure once more, with the sanitizers asked for a stack.

use std::env;
use std::path::Path;

use crate::check::conditions;
use crate::check::evidence::{self, Obstacle, Seen};
use crate::judge::Trial;
use crate::program::built::Program;
use crate::program::c_build::CBuild;
use crate::progress;
use crate::runner::setup::Setup;
use crate::runner::supervisor::Supervisor;
use crate::runner::temp_folder::Folder;
use crate::runner::{Limits, Stop};
use crate::sanitizers::{self, Options};

/// Makes the run. If a `build` is given, it is made again with checks, and what it makes is run in
/// place of the `program`. The `limits` are the judge's.
pub fn make(
    program: &Program,
    build: Option<&CBuild>,
    limits: Limits,
    failure: &Trial,
) -> Result<Seen, Obstacle> {
    program.require_unchanged()?;
    let folder = Folder::create()?;
    let checked_executable = folder.file("sol");
    let command = match build {
        Some(_) => program.command_with(&checked_executable),
        None => program.command.clone(),
    };
    let limits = conditions::limits(limits, failure);
    let sanitizer_options = match limits.at_a_limit {
        Stop::Kill => Options::to_check(),
        Stop::Ask => Options::to_check_and_ask(),
    };
    let setup = Setup { limits, sanitizer_options, command };
    // Clang's symbolizer would wait for these servers, which never have the user's own lines. The
    // judge's supervisor has already started, so the runs that are judged keep the variable.
    env::remove_var("DEBUGINFOD_URLS");
    // The supervisor starts first, so that it also clears up after a build that is interrupted.
    let mut supervisor = Supervisor::start(&folder, &setup, None)?;
    if let Some(build) = build {
        build_with_checks(build, failure, &checked_executable, &folder)?;
    }
    let run = supervisor.run(&failure.case.text())?;
    program.require_unchanged()?;

    let source = build.map(|build| build.source.path.as_path());
    evidence::interpret(&run, source, failure, limits)
}

fn build_with_checks(
    build: &CBuild,
    failure: &Trial,
    output: &Path,
    folder: &Folder,
) -> Result<(), Obstacle> {
    progress::show("making a checked build");
    let library_checks = conditions::library_checks(build, failure);
    let flags = sanitizers::flags_to_check(build.dialect, library_checks);
    let attempt = build.again_with(&flags, output, folder)?;
    if attempt.succeeded() {
        Ok(())
    } else {
        Err(Obstacle::DoesNotBuild(attempt.cause()))
    }
}
