//! Whether a file can be run as it is.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::program::locate;

/// The most bytes of a `#!` line that Linux reads.
const HEAD: u64 = 256;

/// What a file's first bytes say. Permission is not enough: on a Windows drive or a memory stick,
/// every file has it.
pub enum Content {
    /// A binary, or a script whose interpreter is there.
    Program,
    /// A script that cannot start, and why.
    BrokenScript(String),
    Other,
}

pub fn content(path: &Path) -> Content {
    if cfg!(windows) {
        // There, `#!` means nothing.
        return if is_allowed(path) { Content::Program } else { Content::Other };
    }
    match head(path) {
        // A program may be runnable without being readable.
        None => Content::Program,
        Some(head) if head.starts_with(b"\x7FELF") => Content::Program,
        // `#![` starts a Rust file, not a script.
        Some(head) if head.starts_with(b"#!") && !head.starts_with(b"#![") => {
            script(&String::from_utf8_lossy(&head[2..]))
        }
        Some(_) => Content::Other,
    }
}

/// `text` is what follows the `#!`.
fn script(text: &str) -> Content {
    let line = text.split('\n').next().unwrap_or_default();
    if line.ends_with('\r') {
        return Content::BrokenScript("its #! line ends in CR; save it with LF line ends".into());
    }
    let missing = match line.split_whitespace().collect::<Vec<_>>()[..] {
        [interpreter, ..] if !Path::new(interpreter).is_file() => interpreter,
        ["/usr/bin/env", name] if locate::anywhere(name.as_ref()).is_none() => name,
        _ => return Content::Program,
    };
    Content::BrokenScript(format!("its #! line names {missing:?}, which is not there"))
}

#[cfg(unix)]
pub fn is_allowed(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    path.metadata().map_or(false, |it| it.is_file() && it.permissions().mode() & 0o111 != 0)
}

/// By its ending, or by the `MZ` that starts a Windows program of any name, such as `a.out`.
#[cfg(not(unix))]
pub fn is_allowed(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
    let by_ending = ["exe", "com", "bat", "cmd"].iter().any(|&known| ending == known);
    path.is_file() && (by_ending || head(path).map_or(false, |head| head.starts_with(b"MZ")))
}

fn head(path: &Path) -> Option<Vec<u8>> {
    let mut head = Vec::new();
    File::open(path).ok()?.take(HEAD).read_to_end(&mut head).ok()?;
    Some(head)
}
