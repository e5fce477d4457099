//! Builds Rust in edition 2021, and in another only if that fails.

use std::ffi::OsString;

use crate::program::attempt::Attempt;
use crate::program::{toolchain, words};

const EDITIONS: [&str; 4] = ["2021", "2024", "2018", "2015"];

/// Runs rustc with these `arguments`. If no edition builds, the errors shown are those of the
/// first: nothing tells which one was meant, and an old rustc refuses 2024 whatever the source.
pub fn compile(arguments: &[OsString]) -> Result<(), String> {
    let command_for =
        |edition| [&words::split(&format!("rustc -O --edition {edition}")), arguments].concat();
    let plain = command_for(EDITIONS[0]);
    toolchain::announce(&plain);
    for edition in EDITIONS {
        let attempt = Attempt::run(command_for(edition))?;
        if attempt.succeeded() {
            if attempt.command != plain {
                toolchain::announce_fallback("in another edition", &attempt.command);
            }
            return attempt.show();
        }
    }
    // Messages that are held back lose their colours, so the errors come from one more build.
    toolchain::run_compiler(&plain)
}
