//! What a checked run shows, and what it does not.

use std::path::Path;
use std::time::Duration;

use crate::check::conditions::may_be_an_endless_recursion;
use crate::judge::Trial;
use crate::runner::outcome::{End, Run};
use crate::sanitizers::finding::{self, Finding, Kind};
use crate::sanitizers::stack::Place;
use crate::sanitizers::{self, heading};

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

/// What the checked `run`, which had this much `time`, shows about the `failure`.
pub fn interpret(
    run: &Run,
    source: Option<&Path>,
    failure: &Trial,
    time: Duration,
) -> Result<Seen, Obstacle> {
    match (&run.end, finding::last(&run.stderr, source)) {
        (End::Succeeded, _) => Ok(Seen::Nothing),
        // The signal was our question, and no fault.
        (End::Asked, Some(Finding { kind: Kind::Sigabrt, place: Some(place), .. })) => {
            Ok(Seen::StillRunning { after: time, place })
        }
        (End::Asked, Some(Finding { kind: Kind::Sigabrt, .. }) | None) => Ok(Seen::NothingIn(time)),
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
