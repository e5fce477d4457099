//! Reads a sanitizer's report out of a run's stderr. A report is a heading and then stacks:
//!
//! ```text
//! ==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020 at pc 0x55e2
//!     #0 0x55e2 in std::deque<int>::back() /usr/include/c++/12/bits/stl_deque.h:1473
//!     #1 0x55e3 in solve(int) sol.cpp:11
//!     #2 0x55e4 in main sol.cpp:20
//! ```

use std::fs;
use std::path::Path;

/// What ASan calls a full stack.
pub const STACK_OVERFLOW: &str = "stack-overflow";
/// What stands in a heading of ASan, and in one of UBSan.
const MARKS: [&str; 2] = ["==ERROR: ", ": runtime error: "];
/// What the libraries print before they abort: how a message starts, and a part of its last line.
const LAST_WORDS: [(&str, &str); 4] = [
    ("terminate called ", "terminate called "),
    ("terminate called ", "  what():"),
    ("Assertion ", " failed."),
    ("\nError: ", "    }"),
];

/// The heading of the first report. The solution's own text may share its line, so only a little
/// of what precedes the mark is taken: enough for UBSan's `file:line:column`.
pub fn first_heading(stderr: &[u8]) -> Option<String> {
    let stderr = String::from_utf8_lossy(stderr);
    let mark = MARKS.iter().filter_map(|mark| stderr.find(mark)).min()?;
    let before = stderr[..mark].char_indices().rev().take(150).take_while(|it| it.1 != '\n');
    stderr[before.last().map_or(mark, |it| it.0)..].lines().next().map(String::from)
}

/// What the last report is about, in a line: the solution has outlived any report before it. A
/// second line has its place in the `source`, or in the file of `main` if the source is not known.
pub fn last(stderr: &[u8], source: Option<&Path>) -> Option<String> {
    let stderr = String::from_utf8_lossy(stderr);
    let start = MARKS.iter().filter_map(|mark| stderr.rfind(mark)).max()?;
    let (before, report) = stderr.split_at(start);
    let heading = report.lines().next()?;
    // A sanitizer that fails to start has no colon after its name, and has found nothing.
    let of_asan = || heading.split_once("Sanitizer: ")?.1.split(" on ").next();
    let what = match heading.strip_prefix(MARKS[1]).or_else(of_asan)? {
        "ABRT" => last_words(before).unwrap_or_else(|| "abort".into()),
        what => what.into(),
    };
    let file = source.map_or_else(|| file_of_main(report), Path::to_str);
    let place = file.and_then(|file| place(report, file, what == STACK_OVERFLOW));
    Some(what + &place.map(|place| format!("\nat {place}")).unwrap_or_default())
}

/// The message of an uncaught exception, an assertion or a checked container, if one comes right
/// `before` the report of an abort.
fn last_words(before: &str) -> Option<String> {
    let before = before.rsplit_once("AddressSanitizer:DEADLYSIGNAL")?.0.trim_end();
    let last_line = before.lines().last()?;
    let (start, _) = LAST_WORDS.iter().find(|(_, end)| last_line.contains(end))?;
    let message = before[before.rfind(start)?..].split("\n\n").next()?;
    Some(message.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// In a stack without inlined calls, `main` may be placed in a library's header. The ending of a
/// source starts with a c, and a header's does not.
fn file_of_main(report: &str) -> Option<&str> {
    let file = report.lines().find_map(|line| frame(line)?.0.strip_prefix("in main "))?;
    Path::new(file).extension()?.to_str()?.starts_with(['c', 'C']).then_some(file)
}

/// The innermost line of `file` in the first stack. Other stacks tell where the memory came from.
fn place(report: &str, file: &str, is_stack_full: bool) -> Option<String> {
    // Each compiler spells the path in its own way, and a library may have a file of the same name.
    let real = |path: &str| fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let own = real(file);
    let is_own = |text: &str| text.match_indices(' ').any(|(at, _)| real(&text[at + 1..]) == own);
    let stack = report.lines().map(frame).skip_while(Option::is_none).map_while(|frame| frame);
    let lines: Vec<_> = stack.filter(|(text, _)| is_own(text)).map(|(_, line)| line).collect();
    // The stack may fill up in any helper of a recursion, so there a line that repeats is named.
    let repeats = |line| lines.iter().filter(|&&other| other == line).count() > 1;
    let line = lines.iter().find(|&&line| is_stack_full && repeats(line)).or(lines.first())?;
    // The optimiser can lose a frame's line, and that of its caller would be a wrong one.
    Some(format!("{}:{}", file.trim_start_matches("./"), (*line)?))
}

/// Parts a frame of a stack into its function with its file, and its line. The first two may have
/// blanks in them, and Clang puts a column after the line.
fn frame(line: &str) -> Option<(&str, Option<&str>)> {
    let (_number, rest) = line.trim_start().strip_prefix('#')?.split_once(" 0x")?;
    let (_address, rest) = rest.split_once(' ')?;
    let text = rest.trim_end_matches(|last: char| last.is_ascii_digit() || last == ':');
    Some((text, rest[text.len()..].split(':').nth(1)))
}
