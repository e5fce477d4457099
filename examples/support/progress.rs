//! Results on stdout, under one line of progress on stderr that is rewritten in place.
//!
//! Write errors are ignored, so that a tool piped into `head` still finishes its work.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

/// Under 80 columns, so that it does not wrap.
const WIDTH: usize = 72;

static SHOWING: AtomicBool = AtomicBool::new(false);

pub fn show(text: &str) {
    SHOWING.store(!text.is_empty(), Ordering::Relaxed);
    let _ = io::stderr().write_all(format!("\r{text:WIDTH$.WIDTH$}\r").as_bytes());
}

fn clear() {
    if SHOWING.load(Ordering::Relaxed) {
        show("");
    }
}

/// Prints a line of results where the progress was.
pub fn say(text: &str) {
    clear();
    let _ = writeln!(io::stdout(), "{text}");
}

/// Prints an error or a warning where the progress was.
pub fn complain(text: &str) {
    clear();
    let _ = writeln!(io::stderr(), "{text}");
}
