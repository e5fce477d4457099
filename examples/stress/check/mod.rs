//! Looks for the line that causes a failure of C or C++. This file decides which failures get a
//! `checked_run`. That is made under `conditions` that suit the failure, and gives `evidence`.
//!
//! A verdict needs the judge's flags and speed, and a diagnosis needs the opposite. So this step
//! has its own build, folder and supervisor, and the judge never learns what came of it.

mod checked_run;
mod conditions;
pub mod evidence;

use crate::judge::{self, Judge, Trial, Verdict};
use crate::program::built::{Kind, Program};
use crate::program::c_build::CBuild;
use crate::sanitizers::{self, finding::Finding};
use evidence::{Obstacle, Seen};

pub enum Diagnosis {
    /// What a checked build has seen, or why it could not be finished.
    CheckedBuild(Result<Seen, Obstacle>),
    /// What a program has found with the sanitizers that it came with.
    OwnFinding(Finding),
    /// The user's own program has crashed with the judge's stack, and not with the check's.
    CuredByALargerStack,
    /// A signal has ended a ready program, and no sanitizer has said why.
    UnexplainedSignal,
    /// A large case is over a limit, in a build that the user's own sanitizers slow and swell.
    SanitizersMayBeToBlame,
}

/// Gives what there is to add about a `failure` that the `judge` has found in the `program`.
pub fn run(program: &Program, judge: &Judge, failure: &Trial) -> Option<Diagnosis> {
    match &program.kind {
        Kind::Compiled(build) if sanitizers::ARE_AVAILABLE => {
            with_a_checked_build(program, build, judge, failure)
        }
        Kind::Compiled(_) | Kind::Ready => as_it_is(program, judge, failure),
        Kind::Other => None,
    }
}

fn with_a_checked_build(
    program: &Program,
    build: &CBuild,
    judge: &Judge,
    failure: &Trial,
) -> Option<Diagnosis> {
    if failure.verdict == Verdict::Flood {
        return None;
    }
    if failure.is_large_and_over_a_limit() {
        return build.has_sanitizers().then_some(Diagnosis::SanitizersMayBeToBlame);
    }
    let checked = checked_run::make(program, Some(build), judge.limits, failure);
    let has_a_finding = matches!(checked, Ok(Seen::Fault(_)));
    if !has_a_finding && may_need_a_larger_stack(judge, failure) {
        // The checked build differs in more than its stack, so only the user's own build can tell.
        if let Ok(Seen::Nothing) = checked_run::make(program, None, judge.limits, failure) {
            return Some(Diagnosis::CuredByALargerStack);
        }
    }
    Some(Diagnosis::CheckedBuild(checked))
}

/// The program may have no checks at all, so it is never told that they found nothing.
fn as_it_is(program: &Program, judge: &Judge, failure: &Trial) -> Option<Diagnosis> {
    if failure.verdict != Verdict::Crash {
        return None;
    }
    match checked_run::make(program, None, judge.limits, failure) {
        Ok(Seen::Fault(finding)) => Some(Diagnosis::OwnFinding(finding)),
        Ok(Seen::Nothing) if may_need_a_larger_stack(judge, failure) => {
            Some(Diagnosis::CuredByALargerStack)
        }
        _ if failure.was_signalled() && sanitizers::ARE_AVAILABLE => {
            Some(Diagnosis::UnexplainedSignal)
        }
        _ => None,
    }
}

/// A full stack ends a run with a signal, and the check of a large case has a larger stack than the
/// judge gave. A flaky solution may pass by luck, so its passing would show nothing.
fn may_need_a_larger_stack(judge: &Judge, failure: &Trial) -> bool {
    failure.was_signalled() && judge::is_large(&failure.case) && !judge.is_flaky()
}
