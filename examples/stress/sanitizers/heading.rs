//! Finds the reports in a run's stderr, by their first lines. Those of ASan and of UBSan are:
//!
//! ```text
//! ==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020 at pc 0x55e2
//! sol.cpp:14:31: runtime error: signed integer overflow: 2147483647 + 1 cannot be …
//! ```
//!
//! A heading is known by a mark within it, since the solution's own text may share its line. The
//! mark must follow a process number or a place: Go, for one, prints `panic: runtime error: `.

const ASAN_MARK: &str = "==ERROR: ";
const UBSAN_MARK: &str = ": runtime error: ";
/// What UBSan gives for a place, if it has none.
const NO_PLACE: &str = "<unknown>";
/// The most bytes that it takes to know a mark: its own, and those of the number that it follows.
pub const LONGEST_MARK: usize = 32;
/// How many characters before its mark are taken for a heading: enough for UBSan's place.
const MOST_BEFORE_A_MARK: usize = 150;

pub fn is_in(stderr: &[u8]) -> bool {
    marks(&String::from_utf8_lossy(stderr)).next().is_some()
}

/// The heading of the first report.
pub fn first(stderr: &[u8]) -> Option<String> {
    let stderr = String::from_utf8_lossy(stderr);
    let mark = marks(&stderr).min()?;
    let backwards = stderr[..mark].char_indices().rev().take(MOST_BEFORE_A_MARK);
    let on_its_line = backwards.take_while(|&(_, character)| character != '\n');
    let start = on_its_line.last().map_or(mark, |(index, _)| index);
    stderr[start..].lines().next().map(String::from)
}

/// Parts `stderr` at the mark of its last report.
pub fn split_at_the_last(stderr: &str) -> Option<(&str, &str)> {
    marks(stderr).max().map(|mark| stderr.split_at(mark))
}

/// What the heading says has happened, in a `report` that starts at its mark.
pub fn message(report: &str) -> Option<&str> {
    let heading = report.lines().next()?;
    if let Some(message) = heading.strip_prefix(UBSAN_MARK) {
        return Some(message);
    }
    // A sanitizer that fails to start has no colon after its name, and has found nothing.
    let (_name, message_and_address) = heading.split_once("Sanitizer: ")?;
    message_and_address.split(" on ").next()
}

/// The first line that ASan has signed with its process number, as in `==7==ASan cannot proceed`.
/// A warning does not count, since ASan goes on after one.
pub fn first_complaint(stderr: &[u8]) -> Option<String> {
    let is_a_complaint = |line: &&str| {
        let signature = line.strip_prefix("==").and_then(|rest| rest.split_once("=="));
        signature.map_or(false, |(process, text)| {
            process.parse::<u32>().is_ok() && !text.starts_with("WARNING")
        })
    };
    String::from_utf8_lossy(stderr).lines().find(is_a_complaint).map(String::from)
}

/// The index of each mark, in no order.
fn marks(stderr: &str) -> impl Iterator<Item = usize> + '_ {
    let indices = |mark| stderr.match_indices(mark).map(|(index, _)| index);
    let of_asan = indices(ASAN_MARK).filter(|&mark| ends_with_a_number(&stderr[..mark], "=="));
    let of_ubsan = indices(UBSAN_MARK).filter(|&mark| ends_with_a_place(&stderr[..mark]));
    of_asan.chain(of_ubsan)
}

fn ends_with_a_place(text: &str) -> bool {
    ends_with_a_number(text, ":") || text.ends_with(NO_PLACE)
}

/// Does `text` end with this `prefix` and then digits?
fn ends_with_a_number(text: &str, prefix: &str) -> bool {
    let without_digits = text.trim_end_matches(|last: char| last.is_ascii_digit());
    without_digits.len() < text.len() && without_digits.ends_with(prefix)
}
