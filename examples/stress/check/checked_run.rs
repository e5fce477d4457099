//! Runs the case of a failure once more, with the sanitizers asked for a stack.

use std::fs;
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
use crate::runner::{Limits, Stack, Stop, MB};
use crate::sanitizers::finding::{self, Finding, Kind};
use crate::sanitizers::stack::Place;
use crate::sanitizers::{self, heading, LibraryChecks, Options};

/// What the checks have seen.
pub enum Seen {
    Fault(Finding),
    /// The run was at this place when its time was up.
    StillRunning {
        after: Duration,
        place: Place,
    },
    /// The run has ended, and broken no check.
    Nothing,
    /// The run broke no check in this time, and did not say where it was.
    NothingIn(Duration),
}

/// Why the checks could not be finished.
pub enum Obstacle {
    /// The source has changed, or the tool has met an error of its own, given in words.
    CannotRun(String),
    /// With the line of the compiler or the linker that says why.
    DoesNotBuild(Option<String>),
    /// The stack was full, but the larger frames of a checked build may be why.
    OutOfStack,
    /// A check has stopped the run, but its report went elsewhere than to stderr.
    ReportLost,
    /// ASan has given up with this line, as it does if it cannot start.
    SanitizerFailed(String),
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
    let limits = limits_to_check(limits, failure);
    let sanitizer_options = match limits.when_time_is_up {
        Stop::Kill => Options::to_check(),
        Stop::Abort => Options::to_check_and_abort(),
    };
    let setup = Setup { limits, sanitizer_options, command };
    // The supervisor starts first, so that it also clears up after a build that is interrupted.
    let mut supervisor = Supervisor::start(&folder, &setup, None)?;
    if let Some(build) = build {
        build_with_checks(build, failure, &checked_executable, &folder)?;
    }
    let run = supervisor.run(&failure.case.text())?;
    program.require_unchanged()?;

    let source = build.map(|build| build.source.path.as_path());
    interpret(&run, source, failure, limits.time)
}

/// Checks are slow and hungry, and ASan holds back up to 256 MB that was freed.
fn limits_to_check(limits: Limits, failure: &Trial) -> Limits {
    let memory = 3 * limits.memory + 256 * MB;
    let stack = if may_be_an_endless_recursion(failure) {
        // It overflows well within the other limits, with time to say where.
        Stack::Exactly(limits.memory)
    } else {
        // Any recursion must get to its end, though its frames are now several times as large.
        Stack::AtLeast(memory)
    };
    let (time, when_time_is_up) = match failure.verdict {
        // More time would not end an endless loop. What helps is to know where it is.
        Verdict::TimeOut => (limits.time, Stop::Abort),
        _ => (4 * limits.time + Duration::from_secs(2), Stop::Kill),
    };
    Limits { time, memory, stack, when_time_is_up }
}

/// Only such a failure is blamed on a full stack. A large case may need a deep recursion, and one
/// that has led to an answer has ended.
fn may_be_an_endless_recursion(failure: &Trial) -> bool {
    let has_answered =
        failure.verdict == Verdict::WrongAnswer || failure.printed_number().is_some();
    !has_answered && !judge::is_large(&failure.case)
}

fn build_with_checks(
    build: &CBuild,
    failure: &Trial,
    output: &Path,
    folder: &Folder,
) -> Result<(), Obstacle> {
    progress::show("making a checked build");
    let flags = sanitizers::flags_to_check(build.dialect, library_checks(build, failure));
    let attempt = build.again_with(&flags, output, folder)?;
    if attempt.succeeded() {
        Ok(())
    } else {
        Err(Obstacle::DoesNotBuild(attempt.cause()))
    }
}

/// Debug mode sees the most, but is too slow for a large case. Nor does it suit the policy-based
/// containers: it aborts a tree that `less_equal` makes a multiset, does not compile a key that
/// cannot be printed, and makes each step of a hash table linear.
fn library_checks(build: &CBuild, failure: &Trial) -> LibraryChecks {
    let text = fs::read(&build.source.path).unwrap_or_default();
    let is_policy_based = String::from_utf8_lossy(&text).contains("__gnu_pbds");
    if is_policy_based || judge::is_large(&failure.case) {
        LibraryChecks::Assertions
    } else {
        LibraryChecks::DebugMode
    }
}

/// What the checked `run`, which had this much `time`, shows about the `failure`.
fn interpret(
    run: &Run,
    source: Option<&Path>,
    failure: &Trial,
    time: Duration,
) -> Result<Seen, Obstacle> {
    match (&run.end, finding::last(&run.stderr, source)) {
        (End::Succeeded, _) => Ok(Seen::Nothing),
        // This abort is our own, and no fault.
        (End::Aborted, Some(Finding { kind: Kind::Abort, place: Some(place), .. })) => {
            Ok(Seen::StillRunning { after: time, place })
        }
        (End::Aborted, Some(Finding { kind: Kind::Abort, .. }) | None) => Ok(Seen::NothingIn(time)),
        (_, Some(Finding { kind: Kind::FullStack, .. }))
            if !may_be_an_endless_recursion(failure) =>
        {
            Err(Obstacle::OutOfStack)
        }
        (_, Some(finding)) => Ok(Seen::Fault(finding)),
        // The solution chose this status without the checks too.
        (End::Failed { .. }, None) if run.end == failure.run.end => Ok(Seen::Nothing),
        (End::Failed { status, .. } | End::Signalled(status), None) => {
            Err(why_there_is_no_report(run, status))
        }
        (End::Stopped, None) => Err(Obstacle::FarOverALimit),
    }
}

/// The `run` has ended with this `status`, and has not said why.
fn why_there_is_no_report(run: &Run, status: &str) -> Obstacle {
    if let Some(line) = heading::first_signed_line(&run.stderr) {
        return Obstacle::SanitizerFailed(line);
    }
    match run.end {
        End::Failed { code: sanitizers::EXIT_STATUS, .. } => Obstacle::ReportLost,
        _ => Obstacle::Ended(status.into()),
    }
}
