//! Looks for the line that causes a failure of C or C++. This file decides which failures get a
//! `checked_run`. That is made under `conditions` that suit the failure, and gives `evidence`. A
//! crash that it does not explain is tried with a `larger_stack`.
//!
//! A verdict needs the judge's flags and speed, and a diagnosis needs the opposite. So this step
//! has its own build, folder and supervisor, and the judge never learns what came of it.

mod checked_run;
mod conditions;
pub mod evidence;
mod larger_stack;

use crate::judge::{Judge, Trial, Verdict};
use crate::program::built::{Kind, Program};
use crate::program::c_build::CBuild;
use crate::sanitizers::{self, finding::Finding};
use evidence::{Obstacle, Seen};

pub enum Diagnosis {
    /// What a checked build has seen, or why it could not be finished.
    CheckedBuild(Result<Seen, Obstacle>),
    /// What a program has found with the sanitizers that it came with.
    OwnFinding(Finding),
    /// The user's own program crashes with about the judge's stack, and not with a larger one.
    CuredByALargerStack,
    /// A signal has ended a ready program, and no sanitizer has said why.
    UnexplainedSignal,
    /// A large case is over a limit, in a build that the user's own sanitizers slow and swell.
    SanitizersMayBeToBlame,
}

/// Gives what there is to add about a `failure` that the `judge` has found in the `program`.
pub fn run(program: &Program, judge: &Judge, failure: &Trial) -> Option<Diagnosis> {
    let diagnosis = match &program.kind {
        Kind::Compiled(build) if sanitizers::ARE_AVAILABLE => {
            with_a_checked_build(program, build, judge, failure)
        }
        Kind::Compiled(_) | Kind::Ready => as_it_is(program, judge, failure),
        Kind::Other => return None,
    };
    let has_a_finding = matches!(
        diagnosis,
        Some(Diagnosis::CheckedBuild(Ok(Seen::Fault(_))) | Diagnosis::OwnFinding(_))
    );
    if !has_a_finding && larger_stack::cures(program, judge.limits, failure) {
        return Some(Diagnosis::CuredByALargerStack);
    }
    diagnosis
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
    Some(Diagnosis::CheckedBuild(checked))
}

/// The program may have no checks at all, so it is never told that they found nothing.
fn as_it_is(program: &Program, judge: &Judge, failure: &Trial) -> Option<Diagnosis> {
    if failure.verdict != Verdict::Crash {
        return None;
    }
    match checked_run::make(program, None, judge.limits, failure) {
        Ok(Seen::Fault(finding)) => Some(Diagnosis::OwnFinding(finding)),
        _ if failure.was_signalled() && sanitizers::ARE_AVAILABLE => {
            Some(Diagnosis::UnexplainedSignal)
        }
        _ => None,
    }
}
