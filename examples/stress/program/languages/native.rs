//! The languages that compile to a program: C++, C and Rust.

use std::env;
use std::ffi::OsString;
use std::process::Output;

use crate::program::recipe::{self, Job, Recipe};
use crate::program::words;
use crate::support::progress;

/// C++23, C++20 and C++17, by the names that the most compilers know.
const NEWER_STANDARDS: [&str; 3] = ["-std=gnu++2b", "-std=gnu++2a", "-std=gnu++17"];
/// The last to allow `register`, and global names such as `size` and `data`.
const OLDER_STANDARD: &str = "-std=gnu++14";

pub fn cpp(job: &Job) -> Result<Recipe, String> {
    let compiler = variable("CXX", "g++");
    let command = like_gcc(job, &compiler, "CXXFLAGS");
    if command.iter().any(chooses_a_standard) {
        return Ok(built(job, move || recipe::compile(&command)));
    }
    Ok(built(job, move || compile_in_any_standard(&compiler, &command)))
}

pub fn c(job: &Job) -> Result<Recipe, String> {
    let mut command = like_gcc(job, &variable("CC", "gcc"), "CFLAGS");
    // Windows has the maths functions in its C library, and with MSVC there is no other to link.
    if !cfg!(windows) {
        command.push("-lm".into());
    }
    Ok(built(job, move || recipe::compile(&command)))
}

pub fn rust(job: &Job) -> Result<Recipe, String> {
    // Left to itself, rustc names the crate after the file, and refuses most punctuation.
    let mut command = words::split("rustc -O --edition 2021 --crate-name solution");
    if cfg!(windows) {
        let stack = job.limits.fixed_stack();
        let is_msvc = targets_msvc(&command[..1], "-vV");
        let option = if is_msvc { "/STACK:" } else { "-Wl,--stack," };
        command.push(format!("-Clink-arg={option}{stack}").into());
    }
    command.extend([job.source.into(), "-o".into(), program(job)]);
    Ok(built(job, move || recipe::compile(&command)))
}

/// The user's flags come last: there they win, and a library among them follows what needs it.
fn like_gcc(job: &Job, compiler: &[OsString], flags: &str) -> Vec<OsString> {
    let mut command = [compiler, &words::split("-O2 -DONLINE_JUDGE")].concat();
    // Windows fixes the size of the stack when a program is linked.
    if cfg!(windows) {
        let option = if targets_msvc(compiler, "-dumpmachine") { "/STACK:" } else { "--stack," };
        command.push(format!("-Wl,{option}{}", job.limits.fixed_stack()).into());
    }
    command.extend([job.source.into(), "-o".into(), program(job)]);
    command.extend(variable(flags, ""));
    command
}

fn targets_msvc(compiler: &[OsString], show_the_target: &str) -> bool {
    recipe::ask(compiler, show_the_target).map_or(false, |target| target.contains("-msvc"))
}

fn chooses_a_standard(word: &OsString) -> bool {
    let word = word.to_string_lossy();
    word.starts_with("-std=") || word.starts_with("--std") || word == "-ansi"
}

/// The compiler's own standard comes first, because a newer one refuses some older code. If no
/// standard works, the one with the fewest errors is taken to be the one that the author meant.
fn compile_in_any_standard(compiler: &[OsString], command: &[OsString]) -> Result<(), String> {
    recipe::announce(command);
    let first = recipe::compile_quietly(command)?;
    if first.status.success() {
        return recipe::release(&first);
    }

    let is_known =
        |standard: &&str| recipe::ask(compiler, &format!("{standard} -x c++ -E -")).is_some();
    let mut retries = Vec::new();
    for standard in NEWER_STANDARDS.into_iter().filter(is_known).take(2).chain([OLDER_STANDARD]) {
        progress::show(&format!("building with {standard}"));
        let command = [command, &[standard.into()]].concat();
        let output = recipe::compile_quietly(&command)?;
        if output.status.success() {
            recipe::announce(&command);
            return recipe::release(&output);
        }
        retries.push((command, output));
    }

    progress::show("");
    let at_first = errors(&first);
    let is_clearer = |errors: Vec<String>| errors.len() <= at_first.len() && errors != at_first;
    match retries.iter().min_by_key(|(_, output)| errors(output).len()) {
        Some((command, best)) if is_clearer(errors(best)) => {
            recipe::announce(command);
            recipe::release(best)
        }
        _ => recipe::release(&first),
    }
}

/// Those that have a line number. The linker's have none, and say nothing of the standard.
fn errors(output: &Output) -> Vec<String> {
    let has_a_place = |line: &&str| {
        let start = line.split_once(": error: ").or_else(|| line.split_once(": fatal error: "));
        let last_field = start.and_then(|(start, _)| start.rsplit(':').next());
        last_field.map_or(false, |field| field.parse::<u32>().is_ok())
    };
    String::from_utf8_lossy(&output.stderr).lines().filter(has_a_place).map(String::from).collect()
}

fn program(job: &Job) -> OsString {
    job.folder.file("solution").with_extension(env::consts::EXE_EXTENSION).into()
}

fn built(job: &Job, build: impl FnOnce() -> Result<(), String> + 'static) -> Recipe {
    let setting = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    let advice = format!("if programs may not run from that folder, set {setting} to another");
    Recipe { advice: Some(advice), ..Recipe::new(vec![program(job)], build) }
}

/// The words of an environment variable, or of `default` if it has none.
fn variable(name: &str, default: &str) -> Vec<OsString> {
    let text = env::var(name).ok().filter(|text| !text.trim().is_empty());
    words::split(text.as_deref().unwrap_or(default))
}
