//! Looks for the line that causes a failure of C or C++. This file decides which failures get a
//! `checked_run`. That is made under `conditions` that suit the failure, and gives `evidence`.
//!
//! A verdict needs the judge's flags and speed, and a diagnosis needs the opposite. So this step
//! has its own build, folder and supervisor, and the judge never learns what came of it.

mod checked_run;
mod conditions;
pub mod evidence;

use crate::judge::{Trial, Verdict};
use crate::program::built::{Kind, Program};
use crate::program::c_build::CBuild;
use crate::runner::outcome::End;
use crate::runner::Limits;
use crate::sanitizers::{self, finding::Finding};
use evidence::{Obstacle, Seen};

pub enum Diagnosis {
    /// What a checked build has seen, or why it could not be finished.
    CheckedBuild(Result<Seen, Obstacle>),
    /// What a program has found with the sanitizers that it came with.
    OwnFinding(Finding),
    /// A signal has ended a ready program, and no sanitizer has said why.
    UnexplainedSignal,
    /// A large case is over a limit, in a build that the user's own sanitizers slow and swell.
    SanitizersMayBeToBlame,
}

/// Gives what there is to add about a `failure`, which the `program` had under these `limits`.
pub fn run(program: &Program, limits: Limits, failure: &Trial) -> Option<Diagnosis> {
    match &program.kind {
        Kind::Compiled(build) if sanitizers::ARE_AVAILABLE => {
            with_a_checked_build(program, build, limits, failure)
        }
        Kind::Compiled(_) | Kind::Ready => as_it_is(program, limits, failure),
        Kind::Other => None,
    }
}

fn with_a_checked_build(
    program: &Program,
    build: &CBuild,
    limits: Limits,
    failure: &Trial,
) -> Option<Diagnosis> {
    if failure.verdict == Verdict::Flood {
        return None;
    }
    if failure.is_large_and_over_a_limit() {
        return build.has_sanitizers().then_some(Diagnosis::SanitizersMayBeToBlame);
    }
    Some(Diagnosis::CheckedBuild(checked_run::make(program, Some(build), limits, failure)))
}

/// The program may have no checks at all, so only a finding is worth telling.
fn as_it_is(program: &Program, limits: Limits, failure: &Trial) -> Option<Diagnosis> {
    if failure.verdict != Verdict::Crash {
        return None;
    }
    if let Ok(Seen::Fault(finding)) = checked_run::make(program, None, limits, failure) {
        return Some(Diagnosis::OwnFinding(finding));
    }
    let was_signalled = matches!(failure.run.end, End::Signalled(_));
    (was_signalled && sanitizers::ARE_AVAILABLE).then_some(Diagnosis::UnexplainedSignal)
}
