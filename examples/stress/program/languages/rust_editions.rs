//! Builds Rust in edition 2021, and in another only if that fails.

use std::ffi::OsString;

use crate::program::attempt::Attempt;
use crate::program::{recipe, words};

const FIRST_EDITION: &str = "2021";
const OTHER_EDITIONS: [&str; 3] = ["2024", "2018", "2015"];

/// Runs rustc with these `arguments`. If no edition builds, the errors shown are those of the
/// first: nothing tells which one was meant, and an old rustc refuses 2024 whatever the source.
pub fn compile(arguments: &[OsString]) -> Result<(), String> {
    let command_for =
        |edition| [&words::split(&format!("rustc -O --edition {edition}")), arguments].concat();
    let plain = command_for(FIRST_EDITION);
    recipe::announce(&plain);
    // Messages that are held back lose their colours. So a quick check, which makes no code, stands
    // in for the plain build here, and the build itself writes straight to the user.
    let check = Attempt::run([&plain[..], &["--emit=metadata".into()]].concat())?;
    if !check.succeeded() {
        for edition in OTHER_EDITIONS {
            let retry = Attempt::run(command_for(edition))?;
            if retry.succeeded() {
                recipe::announce_fallback("in another edition", &retry.command);
                return retry.show();
            }
        }
    }
    recipe::run_compiler(&plain)
}
