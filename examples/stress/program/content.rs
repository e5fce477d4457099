//! What a file's first bytes say. Permission to run is not enough: on a Windows drive or a memory
//! stick, every file has it.

use std::path::Path;

use crate::program::executable::{head, is_allowed};
use crate::program::locate;

pub enum Content {
    /// A binary, or a script whose interpreter is there.
    Program,
    /// A script that cannot start, and why.
    BrokenScript(String),
    Other,
}

pub fn of(path: &Path) -> Content {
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
