//! Finds the user's own lines in the stack of a report. It starts from the innermost call:
//!
//! ```text
//!     #0 0x55e2 in std::deque<int>::back() /usr/include/c++/12/bits/stl_deque.h:1473
//!     #1 0x55e3 in solve(int) sol.cpp:11
//!     #2 0x55e4 in main sol.cpp:20
//! ```

use std::fs;
use std::path::{Path, PathBuf};

/// The frames of a stack that are in one source file.
pub struct OwnStack {
    pub file: String,
    /// The line of each frame, from the innermost. The compiler can lose a frame's line.
    lines: Vec<Option<u32>>,
}

impl OwnStack {
    /// Reads the first stack of a `report`: any other tells where some memory came from. If the
    /// `source` is not known, the file of `main` is taken for it.
    pub fn read(report: &str, source: Option<&Path>) -> Option<OwnStack> {
        let file = match source {
            Some(source) => source.to_str()?,
            None => file_of_main(report)?,
        };
        let from_the_first_frame = report.lines().skip_while(|line| Frame::read(line).is_none());
        let frames = from_the_first_frame.map_while(Frame::read);
        let own_path = real_path(file);
        let lines = frames.filter(|frame| frame.is_in(&own_path)).map(|frame| frame.line).collect();
        Some(OwnStack { file: file.trim_start_matches("./").into(), lines })
    }

    /// The line of the innermost frame. If that is lost, its caller's would be a wrong one.
    pub fn innermost_line(&self) -> Option<u32> {
        *self.lines.first()?
    }

    /// The line of the innermost frame that is there more than once, or else of the innermost.
    pub fn repeating_line(&self) -> Option<u32> {
        let count = |line| self.lines.iter().filter(|&other| other == line).count();
        match self.lines.iter().find(|&line| count(line) > 1) {
            Some(&line) => line,
            None => self.innermost_line(),
        }
    }
}

struct Frame<'a> {
    /// Such as `in solve(int) sol.cpp`. Either may have blanks in it, so they cannot be parted.
    function_and_file: &'a str,
    line: Option<u32>,
}

impl Frame<'_> {
    fn read(text: &str) -> Option<Frame<'_>> {
        let (_number, rest) = text.trim_start().strip_prefix('#')?.split_once(" 0x")?;
        let (_address, rest) = rest.split_once(' ')?;
        let function_and_file =
            rest.trim_end_matches(|last: char| last.is_ascii_digit() || last == ':');
        // GCC ends with `:line`, and Clang with `:line:column`.
        let numbers = &rest[function_and_file.len()..];
        let line = numbers.split(':').nth(1).and_then(|line| line.parse().ok());
        Some(Frame { function_and_file, line })
    }

    /// Is the frame in the file with this real `path`? The file may start after any blank.
    fn is_in(&self, path: &Path) -> bool {
        let text = self.function_and_file;
        text.match_indices(' ').any(|(blank, _)| real_path(&text[blank + 1..]) == path)
    }
}

/// Each compiler spells a path in its own way, and a library may have a file of the same name.
fn real_path(path: &str) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.into())
}

/// In a stack without inlined calls, `main` may be placed in a library's header. The ending of a
/// source starts with a c, and a header's does not.
fn file_of_main(report: &str) -> Option<&str> {
    let mut frames = report.lines().filter_map(Frame::read);
    let file = frames.find_map(|frame| frame.function_and_file.strip_prefix("in main "))?;
    let ending = Path::new(file).extension()?.to_str()?;
    ending.starts_with(['c', 'C']).then_some(file)
}
