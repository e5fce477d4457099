//! What a sanitizer's report is about, and where.

use std::path::Path;

use crate::sanitizers::heading;
use crate::sanitizers::stack::{OwnStack, Place};

pub struct Finding {
    pub kind: Kind,
    /// What has happened, in a line.
    pub message: String,
    pub stack: Option<OwnStack>,
}

impl Finding {
    pub fn place(&self) -> Option<Place> {
        let stack = self.stack.as_ref()?;
        match self.kind {
            Kind::FullStack => stack.place_in_a_recursion(),
            Kind::Sigabrt | Kind::Doubtful | Kind::Other => stack.place(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    FullStack,
    /// The solution raises it on an uncaught exception or a failed assertion. The tool sends it to
    /// ask a run where it is.
    Sigabrt,
    /// A bad use of a local, after ASan has warned that it may see one where there is none.
    Doubtful,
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

/// Reads the last report, since the solution has outlived any before it. Its stack is that of the
/// `source`, or of the file of `main` if the source is not known.
pub fn last(stderr: &[u8], source: Option<&Path>) -> Option<Finding> {
    let stderr = String::from_utf8_lossy(stderr);
    let (before, report) = heading::split_at_the_last(&stderr)?;
    let (kind, message) = match heading::message(report)? {
        message @ "stack-overflow" => (Kind::FullStack, message.into()),
        "ABRT" => (Kind::Sigabrt, last_words(before).unwrap_or_else(|| "abort".into())),
        message if is_about_a_local(message) && before.contains(ON_STALE_POISON) => {
            (Kind::Doubtful, message.into())
        }
        message => (Kind::Other, message.into()),
    };
    Some(Finding { kind, message, stack: OwnStack::read(report, source) })
}

/// Might stale poison on the stack be all that ASan's `message` rests on?
fn is_about_a_local(message: &str) -> bool {
    message.contains("stack-") || message == "unknown-crash"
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
