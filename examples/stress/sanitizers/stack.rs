//! Finds the user's own lines in the stack of a report. It starts from the innermost call:
//!
//! ```text
//!     #0 0x55e2 in std::deque<int>::back() /usr/include/c++/12/bits/stl_deque.h:1473
//!     #1 0x55e3 in solve(int) sol.cpp:11
//!     #2 0x55e4 in main sol.cpp:20
//! ```

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

/// A line that is on the stack this often is in a recursion. An index that doubles with each call
/// overflows an `int` in 31, and a stack is cut at about 250 frames, some of them the library's.
const MANY_TIMES: usize = 10;
/// A stack of this many frames is nearly as deep as a report can show.
const VERY_DEEP: usize = 200;
/// GCC's own caller of the constructors of globals. It is placed on the source's last line.
const MADE_UP_FUNCTION: &str = "in _GLOBAL__sub_";

/// Where a run was, in the user's source. Each list runs from the innermost, and has no line twice.
pub struct Place {
    pub file: String,
    pub line: u32,
    /// The other lines on the stack.
    pub callers: Vec<u32>,
    /// The lines that are on the stack many times.
    pub recursion: Vec<u32>,
}

/// The frames of a stack that are in one source file.
#[derive(Clone)]
pub struct OwnStack {
    file: String,
    /// The line of each frame, from the innermost. The compiler can lose a frame's line.
    lines: Vec<Option<u32>>,
    /// How many frames the report counts, in any file.
    depth: usize,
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
        let frames: Vec<_> = from_the_first_frame.map_while(Frame::read).collect();
        let depth = frames.last()?.number + 1;
        let own_path = real_path(file);
        let own_frames =
            frames.iter().filter(|frame| frame.is_in(&own_path) && !frame.is_made_up());
        let lines = own_frames.map(|frame| frame.line).collect();
        Some(OwnStack { file: file.trim_start_matches("./").into(), lines, depth })
    }

    pub fn is_very_deep(&self) -> bool {
        self.depth >= VERY_DEEP
    }

    /// The place without the frames inside a recursion's innermost call, if there is a recursion.
    /// One that is endless runs out of room by chance: in a helper, or on a function's first line.
    pub fn place_in_a_recursion(&self) -> Option<Place> {
        let recursion = self.recursion();
        let is_in_it = |line: &Option<u32>| line.map_or(false, |line| recursion.contains(&line));
        let innermost = self.lines.iter().position(is_in_it).unwrap_or(0);
        let mut from_there = self.clone();
        from_there.lines.drain(..innermost);
        from_there.place()
    }

    /// Gives none if the innermost line is lost, since its caller's would be a wrong one.
    pub fn place(&self) -> Option<Place> {
        let line = (*self.lines.first()?)?;
        let callers = self.each_line_once().into_iter().filter(|&other| other != line).collect();
        Some(Place { line, callers, recursion: self.recursion(), file: self.file.clone() })
    }

    fn recursion(&self) -> Vec<u32> {
        let count = |line| self.lines.iter().filter(|&&other| other == Some(line)).count();
        self.each_line_once().into_iter().filter(|&line| count(line) >= MANY_TIMES).collect()
    }

    fn each_line_once(&self) -> Vec<u32> {
        let mut seen = HashSet::new();
        self.lines.iter().flatten().copied().filter(|&line| seen.insert(line)).collect()
    }
}

struct Frame<'a> {
    /// The innermost is 0.
    number: usize,
    /// Such as `in solve(int) sol.cpp`. Either may have blanks in it, so they cannot be parted.
    function_and_file: &'a str,
    line: Option<u32>,
}

impl Frame<'_> {
    fn read(text: &str) -> Option<Frame<'_>> {
        let (number, rest) = text.trim_start().strip_prefix('#')?.split_once(" 0x")?;
        let (_address, rest) = rest.split_once(' ')?;
        let function_and_file =
            rest.trim_end_matches(|last: char| last.is_ascii_digit() || last == ':');
        // GCC ends with `:line`, and Clang with `:line:column`.
        let numbers = &rest[function_and_file.len()..];
        let line = numbers.split(':').nth(1).and_then(|line| line.parse().ok());
        Some(Frame { number: number.parse().ok()?, function_and_file, line })
    }

    fn is_made_up(&self) -> bool {
        self.function_and_file.starts_with(MADE_UP_FUNCTION)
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
