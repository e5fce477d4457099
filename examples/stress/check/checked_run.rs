//! Runs the case of a failure once more, with the sanitizers asked for a stack.

use std::path::Path;
use std::time::Duration;

use crate::judge::{self, Trial, Verdict};
use crate::program::built::Program;
use crate::program::c_build::CBuild;
use crate::progress;
use crate::runner::outcome::{End, Run};
use crate::runner::setup::Setup;
use crate::runner::supervisor::Supervisor;
use crate::runner::temp_folder::Folder;
use crate::runner::{Limits, Stack, MB};
use crate::sanitizers::finding::{self, Finding, Kind};
use crate::sanitizers::{self, LibraryChecks, Options};

/// What the checks have seen.
pub enum Seen {
    Fault(Finding),
    Nothing,
}

/// Why the checks could not be finished.
pub enum Obstacle {
    /// The source has changed, or the tool has met an error of its own, given in words.
    CannotRun(String),
    DoesNotBuild,
    /// The stack was full, but the larger frames of a checked build may be why.
    OutOfStack,
    /// The run failed in a new way and with no report. This is its status, in words.
    Ended(String),
    FarOverALimit,
}

impl From<String> for Obstacle {
    fn from(why: String) -> Obstacle {
        Obstacle::CannotRun(why)
    }
}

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
    let setup = Setup { limits: wider(limits), sanitizer_options: Options::to_check(), command };
    // The supervisor starts first, so that it also clears up after a build that is interrupted.
    let mut supervisor = Supervisor::start(&folder, &setup, None)?;
    if let Some(build) = build {
        build_with_checks(build, failure, &checked_executable, &folder)?;
    }
    let run = supervisor.run(&failure.case.text())?;
    program.require_unchanged()?;

    let source = build.map(|build| build.source.path.as_path());
    interpret(&run, source, failure)
}

/// Checks are slow and hungry, and ASan holds back up to 256 MB that was freed. The stack stays as
/// it was, so an endless recursion overflows it within these limits, with time to say where.
fn wider(limits: Limits) -> Limits {
    Limits {
        time: 4 * limits.time + Duration::from_secs(2),
        memory: 3 * limits.memory + 256 * MB,
        stack: Stack::Exactly(limits.memory),
    }
}

fn build_with_checks(
    build: &CBuild,
    failure: &Trial,
    output: &Path,
    folder: &Folder,
) -> Result<(), Obstacle> {
    progress::show("making a checked build (Ctrl-C skips it)");
    let library_checks = if judge::is_large(&failure.case) {
        LibraryChecks::Assertions
    } else {
        LibraryChecks::DebugMode
    };
    let flags = sanitizers::flags_to_check(build.dialect, library_checks);
    match build.again_with(&flags, output, folder) {
        Ok(attempt) if attempt.succeeded() => Ok(()),
        _ => Err(Obstacle::DoesNotBuild),
    }
}

/// What the checked `run` shows about the `failure`.
fn interpret(run: &Run, source: Option<&Path>, failure: &Trial) -> Result<Seen, Obstacle> {
    if run.end == End::Succeeded {
        return Ok(Seen::Nothing);
    }
    if let Some(finding) = finding::last(&run.stderr, source) {
        // A deep recursion that has given an answer is not endless.
        let is_finite = judge::is_large(&failure.case) && failure.verdict == Verdict::WrongAnswer;
        if finding.kind == Kind::FullStack && is_finite {
            return Err(Obstacle::OutOfStack);
        }
        return Ok(Seen::Fault(finding));
    }
    match &run.end {
        End::Succeeded => Ok(Seen::Nothing),
        // The solution chose this status without the checks too.
        End::Failed(_) if run.end == failure.run.end => Ok(Seen::Nothing),
        End::Failed(status) | End::Signalled(status) => Err(Obstacle::Ended(status.clone())),
        End::Stopped => Err(Obstacle::FarOverALimit),
    }
}
