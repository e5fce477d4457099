//! Results on stdout, under one line of progress on stderr that is rewritten in place.
//!
//! Write errors are ignored, so that a tool piped into `head` still finishes its work.

use std::io::{self, Write};

/// Under 80 columns, so that it does not wrap.
const WIDTH: usize = 72;

pub fn show(text: &str) {
	let _ = io::stderr().write_all(format!("\r{text:WIDTH$.WIDTH$}\r").as_bytes());
}

/// Prints a line of results where the progress was.
pub fn say(text: &str) {
	show("");
	let _ = writeln!(io::stdout(), "{text}");
}

/// Prints an error or a warning where the progress was.
pub fn complain(text: &str) {
	show("");
	let _ = writeln!(io::stderr(), "{text}");
}
