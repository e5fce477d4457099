//! Builds C++ in the compiler's own standard, and in another only if that fails. Compilers differ
//! in which is their own, so the retries run from C++23 down to C++14 whichever it is.

use std::ffi::OsString;
use std::path::Path;

use crate::program::attempt::Attempt;
use crate::program::toolchain;
use crate::progress;

/// C++23, C++20 and C++17, by the names that the most compilers know.
const MODERN_STANDARDS: [&str; 3] = ["-std=gnu++2b", "-std=gnu++2a", "-std=gnu++17"];
/// C++14 is the last standard to allow `register`, and global names such as `size` and `data`.
const LENIENT_STANDARD: &str = "-std=gnu++14";

/// Runs `command`, which starts with `compiler` and builds `source`. If that fails, adds a `-std`.
/// Gives the one that it has added.
pub fn compile(
    compiler: &[OsString],
    command: &[OsString],
    source: &Path,
) -> Result<Option<&'static str>, String> {
    if command.iter().any(chooses_a_standard) {
        return toolchain::compile(command).map(|()| None);
    }
    toolchain::announce(command);
    let plain = Attempt::run(command.to_vec())?;
    if plain.succeeded() {
        return plain.show().map(|()| None);
    }

    let is_known =
        |standard: &&str| toolchain::ask(compiler, &format!("{standard} -x c++ -E -")).is_some();
    let folder = source.parent().unwrap_or(source).to_string_lossy();
    let mut shown = plain;
    let mut added = None;
    let standards = MODERN_STANDARDS.into_iter().filter(is_known).chain([LENIENT_STANDARD]);
    for (index, standard) in standards.enumerate() {
        progress::show(&format!("building with {standard}"));
        let retry = Attempt::run([command, &[standard.into()]].concat())?;
        // If no standard works, the errors shown are those of a standard that cures some. The
        // newest may bring to light errors that the cured ones hid, but an error that any other
        // adds only shows what that standard lacks.
        let (before, after) = (shown.places(&folder), retry.places(&folder));
        let cures_some = !before.is_subset(&after);
        let is_the_newest = index == 0 && standard != LENIENT_STANDARD;
        if retry.succeeded() || (cures_some && (is_the_newest || after.is_subset(&before))) {
            shown = retry;
            added = Some(standard);
        }
        if shown.succeeded() {
            break;
        }
    }

    progress::show("");
    if added.is_some() {
        toolchain::announce_fallback("in another standard", &shown.command);
    }
    shown.show().map(|()| added)
}

fn chooses_a_standard(word: &OsString) -> bool {
    let word = word.to_string_lossy();
    word.starts_with("-std=") || word.starts_with("--std") || word == "-ansi"
}
