//! Results on stdout, under a line of progress that is rewritten in place if stderr is a terminal.
//!
//! Write errors are ignored, so that a tool piped into `head` still finishes its work.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

/// The line of progress stays under 80 columns, so that it does not wrap.
const WIDTH: usize = 72;

static SHOWING: AtomicBool = AtomicBool::new(false);

/// Replaces the line of progress with `text`.
pub fn show(text: &str) {
    if on_a_terminal() {
        SHOWING.store(!text.is_empty(), Ordering::Relaxed);
        let _ = io::stderr().write_all(format!("\r{text:WIDTH$.WIDTH$}\r").as_bytes());
    }
}

/// Is stderr a terminal? Rust 1.63 has no `IsTerminal`, so any character device counts. The only
/// other likely one is `/dev/null`, which takes no harm.
#[cfg(unix)]
fn on_a_terminal() -> bool {
    use std::fs::File;
    use std::os::unix::{fs::FileTypeExt, io::AsFd};

    let stderr = io::stderr().as_fd().try_clone_to_owned().map(File::from);
    stderr.and_then(|file| file.metadata()).map_or(false, |it| it.file_type().is_char_device())
}

/// Is stderr a console? Files and pipes have metadata, and a console has none.
#[cfg(windows)]
fn on_a_terminal() -> bool {
    use std::fs::File;
    use std::os::windows::io::AsHandle;

    let stderr = io::stderr().as_handle().try_clone_to_owned().map(File::from);
    stderr.map_or(false, |file| file.metadata().is_err())
}

#[cfg(not(any(unix, windows)))]
fn on_a_terminal() -> bool {
    false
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
