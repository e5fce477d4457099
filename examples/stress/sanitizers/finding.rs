//! What a sanitizer's report is about, and where.

use std::path::Path;

use crate::sanitizers::heading;
use crate::sanitizers::stack::{OwnStack, Place};

pub struct Finding {
    pub kind: Kind,
    /// What has happened, in a line.
    pub message: String,
    pub place: Option<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    FullStack,
    /// The solution raises it on an uncaught exception or a failed assertion. The tool sends it to
    /// ask a run where it is.
    Sigabrt,
    /// A bad index, an overflow or the like.
    Other,
}

/// A message that a library prints before it aborts.
struct LastWords {
    start: &'static str,
    in_the_last_line: &'static str,
}

const LAST_WORDS: [LastWords; 4] = [
    // An uncaught exception, without a text and with one.
    LastWords { start: "terminate called ", in_the_last_line: "terminate called " },
    LastWords { start: "terminate called ", in_the_last_line: "  what():" },
    // `assert`, and libstdc++'s assertions.
    LastWords { start: "Assertion ", in_the_last_line: " failed." },
    // libstdc++'s debug mode, which ends by describing the objects in braces.
    LastWords { start: "\nError: ", in_the_last_line: "    }" },
];
/// What ASan prints first when it catches a signal.
const ON_A_SIGNAL: &str = "AddressSanitizer:DEADLYSIGNAL";
/// What ASan prints if an exception leaves a very deep stack, which it then leaves poisoned.
const ON_STALE_POISON: &str = "False positive error reports may follow";

/// Reads the last report, since the solution has outlived any before it. The place is in the
/// `source`, or in the file of `main` if the source is not known.
pub fn last(stderr: &[u8], source: Option<&Path>) -> Option<Finding> {
    let stderr = String::from_utf8_lossy(stderr);
    let (before, report) = heading::split_at_the_last(&stderr)?;
    let (kind, message) = match heading::message(report)? {
        message @ "stack-overflow" => (Kind::FullStack, message.into()),
        "ABRT" => (Kind::Sigabrt, last_words(before).unwrap_or_else(|| "abort".into())),
        message => (Kind::Other, message.into()),
    };
    if kind == Kind::Other && is_about_a_local(&message) && before.contains(ON_STALE_POISON) {
        return None;
    }
    let place = OwnStack::read(report, source).and_then(|stack| place_in(stack, kind));
    Some(Finding { kind, message, place })
}

/// Might stale poison on the stack be all that ASan's `message` rests on?
fn is_about_a_local(message: &str) -> bool {
    message.contains("stack-") || message == "unknown-crash"
}

fn place_in(mut stack: OwnStack, kind: Kind) -> Option<Place> {
    if kind == Kind::FullStack {
        // It fills up by chance in some helper, or on the first line of a function.
        stack.skip_to_a_recursion();
    }
    stack.place()
}

/// A library's message in one line, if one comes right `before` the report of an abort.
fn last_words(before: &str) -> Option<String> {
    let (until_the_abort, _) = before.rsplit_once(ON_A_SIGNAL)?;
    let until_the_abort = until_the_abort.trim_end();
    let last_line = until_the_abort.lines().last()?;
    let form = LAST_WORDS.iter().find(|form| last_line.contains(form.in_the_last_line))?;
    let message = &until_the_abort[until_the_abort.rfind(form.start)?..];
    let first_paragraph = message.split("\n\n").next()?;
    Some(first_paragraph.split_whitespace().collect::<Vec<_>>().join(" "))
}
