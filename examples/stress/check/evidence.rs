//! What a checked run shows, and what it does not.

use std::path::Path;

use crate::check::conditions::may_be_an_endless_recursion;
use crate::judge::Trial;
use crate::runner::outcome::{End, Run};
use crate::runner::{Limit, Limits};
use crate::sanitizers::finding::{self, Finding, Kind};
use crate::sanitizers::stack::{OwnStack, Place};
use crate::sanitizers::{self, heading};

/// What the checks have seen.
pub enum Seen {
    Fault(Finding),
    /// The run broke no check before it `passed` one of its `limits`. It was then at this `place`,
    /// if it has said where it was.
    AtALimit {
        passed: Limit,
        limits: Limits,
        place: Option<Place>,
    },
    /// The run has ended, and broken no check.
    Nothing,
    /// A check has stopped the run, with a report that may be false.
    NothingCertain,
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

/// What the checked `run`, which had these `limits`, shows about the `failure`.
pub fn interpret(
    run: &Run,
    source: Option<&Path>,
    failure: &Trial,
    limits: Limits,
) -> Result<Seen, Obstacle> {
    match (&run.end, finding::last(&run.stderr, source)) {
        (End::Succeeded, _) => Ok(Seen::Nothing),
        // The signal was our question, and no fault.
        (&End::Asked(passed), Some(Finding { kind: Kind::Sigabrt, stack, .. })) => {
            let place = stack.and_then(|stack| place_at(passed, &stack));
            Ok(Seen::AtALimit { passed, limits, place })
        }
        (&End::Asked(passed), None) => Ok(Seen::AtALimit { passed, limits, place: None }),
        (_, Some(Finding { kind: Kind::FullStack, .. }))
            if !may_be_an_endless_recursion(failure) =>
        {
            Err(Obstacle::OutOfStack)
        }
        (_, Some(Finding { kind: Kind::Doubtful, .. })) => Ok(Seen::NothingCertain),
        (_, Some(finding)) => Ok(Seen::Fault(finding)),
        // The solution chose this status without the checks too.
        (End::Failed { .. }, None) if run.end == failure.run.end => Ok(Seen::Nothing),
        (End::Failed { status, .. } | End::Signalled(status), None) => {
            Err(why_there_is_no_report(run, status))
        }
        (End::Stopped, None) => Err(Obstacle::FarOverALimit),
    }
}

/// The place to name for a run that had this `stack` when it `passed` a limit.
fn place_at(passed: Limit, stack: &OwnStack) -> Option<Place> {
    // A very deep recursion is what fills the memory. In a shallower one, such as a search that
    // keeps all it finds, the innermost line fills it.
    if passed == Limit::Memory && stack.is_very_deep() {
        stack.place_in_a_recursion()
    } else {
        stack.place()
    }
}

/// The `run` has ended with this `status`, and has not said why.
fn why_there_is_no_report(run: &Run, status: &str) -> Obstacle {
    if let Some(line) = heading::first_complaint(&run.stderr) {
        return Obstacle::SanitizerFailed(line);
    }
    match run.end {
        End::Failed { code: sanitizers::EXIT_STATUS, .. } => Obstacle::ReportLost,
        _ => Obstacle::Ended(status.into()),
    }
}
