//! Words what the check has found out, and suggests sanitizers after a pass.

use crate::check::evidence::{Obstacle, Seen};
use crate::check::Diagnosis;
use crate::program::built::{Kind, Program};
use crate::report::excerpt::section;
use crate::runner::{Limit, Limits, MB};
use crate::sanitizers::finding::Finding;
use crate::sanitizers::stack::Place;
use crate::sanitizers::{self, FLAGS};

const MOST_CALLERS: usize = 4;

pub fn describe(diagnosis: &Diagnosis) -> String {
    match diagnosis {
        Diagnosis::CheckedBuild(Ok(seen)) => describe_seen(seen),
        Diagnosis::CheckedBuild(Err(obstacle)) => describe_obstacle(obstacle),
        Diagnosis::OwnFinding(finding) => {
            section("its sanitizers found this, which may be the cause", what_and_where(finding))
        }
        Diagnosis::CuredByALargerStack => String::from(
            "hint: with a larger stack it did not crash on this input: \
            a local array may be over the memory limit, or an index may be far outside the array",
        ),
        Diagnosis::UnexplainedSignal => format!(
            "hint: a bad index or pointer may be the cause: \
            if this is C or C++, give stress the source, or build it with {FLAGS}"
        ),
        Diagnosis::SanitizersMayBeToBlame => {
            "hint: the sanitizers may be to blame: raise the limit, or omit them".into()
        }
    }
}

/// The note for a C or C++ source that has passed without sanitizers.
pub fn note_after_a_pass(program: &Program) -> Option<String> {
    match &program.kind {
        Kind::Compiled(build) if sanitizers::ARE_AVAILABLE && !build.has_sanitizers() => {
            let risk = "a bad index or an overflow can pass unseen";
            Some(format!("note: {risk}: run again with {}", build.setting_with_sanitizers()))
        }
        _ => None,
    }
}

fn describe_seen(seen: &Seen) -> String {
    match seen {
        Seen::Fault(finding) => section(
            "a checked build stopped at this, which may be the cause",
            what_and_where(finding),
        ),
        Seen::AtALimit { passed, limits, place } => describe_limit(*passed, limits, place.as_ref()),
        Seen::Nothing => "a checked build found nothing on this input".into(),
        Seen::NothingCertain => String::from(
            "a checked build found nothing certain: \
            after a throw or a longjmp from a very deep stack, its report may be false",
        ),
    }
}

fn describe_limit(passed: Limit, limits: &Limits, place: Option<&Place>) -> String {
    let (time, megabytes) = (limits.time, limits.memory / MB);
    match (passed, place) {
        (Limit::Time, Some(place)) => section(
            &format!("a checked build, which is slower, was still running after {time:?}"),
            trace(place),
        ),
        (Limit::Memory, Some(place)) => section(
            &format!("a checked build, which is larger, was here when it passed {megabytes} MB"),
            trace(place),
        ),
        (Limit::Time, None) => format!("a checked build found nothing in {time:?}"),
        (Limit::Memory, None) => {
            format!("a checked build found nothing before it passed {megabytes} MB")
        }
    }
}

fn describe_obstacle(obstacle: &Obstacle) -> String {
    const DOES_NOT_BUILD: &str = "it does not compile or link";
    let why = match obstacle {
        Obstacle::CannotRun(why) => why.clone(),
        Obstacle::DoesNotBuild(Some(cause)) => section(DOES_NOT_BUILD, cause),
        Obstacle::DoesNotBuild(None) => DOES_NOT_BUILD.into(),
        Obstacle::OutOfStack => "out of stack".into(),
        Obstacle::ReportLost => String::from(
            "a check stopped it, but the report did not reach stderr\n\
            hint: look for code that reopens or closes stderr",
        ),
        Obstacle::SanitizerFailed(line) => section("a sanitizer gave up", line),
        Obstacle::Ended(status) => format!("it ended with {status}"),
        Obstacle::FarOverALimit => "it went far over a limit".into(),
    };
    format!("a checked build could not be finished: {why}")
}

pub fn what_and_where(finding: &Finding) -> String {
    match finding.place() {
        Some(place) => format!("{}\n{}", finding.message, trace(&place)),
        None => finding.message.clone(),
    }
}

/// The line, its callers, and any recursion. A long stack is cut, so no depth is given.
fn trace(place: &Place) -> String {
    let mut trace = format!("at {}:{}", place.file, place.line);
    if !place.callers.is_empty() {
        let callers =
            place.callers.iter().take(MOST_CALLERS).map(|line| format!("from line {line}"));
        trace += &format!("\ncalled {}", callers.collect::<Vec<_>>().join(", "));
        if place.callers.len() > MOST_CALLERS {
            trace += ", ...";
        }
    }
    if !place.recursion.is_empty() {
        let lines: Vec<_> = place.recursion.iter().map(|line| format!("line {line}")).collect();
        trace += &format!("\nin a recursion: the stack has {} many times", lines.join(" and "));
    }
    trace
}
