//! Finds the line of a crash in the solution's own source, from a sanitizer's stack such as:
//!
//! ```text
//!     #0 0x55e2 in std::deque<int>::back() /usr/include/c++/12/bits/stl_deque.h:1473
//!     #1 0x55e3 in solve(int) sol.cpp:11
//!     #2 0x55e4 in main sol.cpp:20
//! ```

use std::path::Path;

use crate::judge::{Judge, Trial, Verdict};
use crate::sanitizers::{Sanitizers, Stacks};

/// What stands in the first line of a report of ASan, and of UBSan.
const HEADINGS: [&str; 2] = ["==ERROR: ", " runtime error: "];

pub struct OwnLine {
    pub file: String,
    /// `None` if the optimiser has merged this code with other code, and so lost its line.
    pub number: Option<u32>,
}

impl Judge {
    /// Runs a crash once more, with stacks. The run leaves no mark on the `history` or the `fault`,
    /// so only the line depends on it.
    pub fn find_own_line(&mut self, failure: &Trial) -> Option<OwnLine> {
        let may_have_sanitizers =
            matches!(self.sanitizers, Some(Sanitizers::Present | Sanitizers::ByHand));
        if failure.verdict != Verdict::Crash || !may_have_sanitizers || self.fault.is_some() {
            return None;
        }
        let run = self.runner.run(&failure.case.text(), Stacks::Always).ok()?;
        if self.verdict(&run, failure.expected) != Verdict::Crash {
            return None;
        }
        innermost_own_line(&String::from_utf8_lossy(&run.stderr))
    }
}

/// The solution's source is the file of `main`, so no library need be known by name.
fn innermost_own_line(stderr: &str) -> Option<OwnLine> {
    // The solution has outlived any report before the last.
    let start = HEADINGS.iter().filter_map(|heading| stderr.rfind(heading)).max()?;
    let lines = stderr[start..].lines().map(frame);
    let main = lines.clone().flatten().find_map(|frame| frame.strip_prefix("main "))?;
    let (file, _) = split_off_the_line(main);
    // In a stack without inlined calls, `main` may be placed in a library's header. The ending of a
    // source starts with a c, and a header's does not.
    if !Path::new(file).extension()?.to_str()?.starts_with(['c', 'C']) {
        return None;
    }

    // Only the first stack is the fault's. The others tell where its memory came from.
    let stack = lines.skip_while(Option::is_none).map_while(|frame| frame);
    let in_the_file = format!(" {file}");
    let (_, number) =
        stack.map(split_off_the_line).find(|(start, _)| start.ends_with(&in_the_file))?;
    Some(OwnLine { file: file.into(), number })
}

/// The function and the place, if `line` is a frame of a stack. Either may have blanks in it.
fn frame(line: &str) -> Option<&str> {
    let (_number, rest) = line.trim_start().strip_prefix('#')?.split_once(" 0x")?;
    let (_address, rest) = rest.split_once(' ')?;
    Some(rest.strip_prefix("in ").unwrap_or(rest))
}

/// Parts `…:line`, or Clang's `…:line:column`, into its start and its line.
fn split_off_the_line(place: &str) -> (&str, Option<u32>) {
    let (mut start, mut line) = (place, None);
    while let Some((rest, last)) = start.rsplit_once(':') {
        match last.parse() {
            Ok(number) => (start, line) = (rest, Some(number)),
            Err(_) => break,
        }
    }
    (start, line)
}
