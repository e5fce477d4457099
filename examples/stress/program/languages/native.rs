//! The languages that compile to a program: C++, C and Rust.

use std::env;
use std::ffi::OsString;

use crate::check::{Build, Subject};
use crate::program::languages::{cpp_standards, rust_editions};
use crate::program::recipe::{self, Built, Job, Recipe};
use crate::program::words;
use crate::runner::sources::Source;
use crate::sanitizers;

pub fn c_or_cpp(job: &Job, is_cpp: bool) -> Result<Recipe, String> {
    let [variable, default, flags] =
        if is_cpp { ["CXX", "g++", "CXXFLAGS"] } else { ["CC", "gcc", "CFLAGS"] };
    let compiler = words_of_variable(variable, default);
    let mut command = gcc_command(job, &compiler, flags);
    // Windows has the maths functions in its C library, and with MSVC there is no other to link.
    if !is_cpp && !cfg!(windows) {
        command.push("-lm".into());
    }
    let setting = sanitizer_setting(&compiler, flags, is_cpp);
    let file = Source::new(job.source.into());
    Ok(native_recipe(job, move || {
        let command = if is_cpp {
            cpp_standards::compile(&compiler, &command, &file.path)?
        } else {
            recipe::compile(&command)?
        };
        // GCC has no sanitizers on Windows, so there the program is checked as it is.
        let build = (!cfg!(windows)).then_some(Build { command, is_cpp, setting });
        Ok(Some(Subject { file, build }))
    }))
}

pub fn rust(job: &Job) -> Result<Recipe, String> {
    // Left to itself, rustc names the crate after the file, and refuses most punctuation.
    let mut arguments = words::split("--crate-name solution");
    if cfg!(windows) {
        let stack = job.limits.fixed_stack();
        let is_msvc = targets_msvc(&["rustc".into()], "-vV");
        let option = if is_msvc { "/STACK:" } else { "-Wl,--stack," };
        arguments.push(format!("-Clink-arg={option}{stack}").into());
    }
    arguments.extend([job.source.into(), "-o".into(), program_path(job)]);
    Ok(native_recipe(job, move || rust_editions::compile(&arguments).map(|()| None)))
}

/// The command for a compiler that takes GCC's options. The user's options, from the variable named
/// by `flags`, come last: there they win, and a library among them follows what needs it.
fn gcc_command(job: &Job, compiler: &[OsString], flags: &str) -> Vec<OsString> {
    let mut command = [compiler, &words::split("-O2 -DONLINE_JUDGE")].concat();
    // Windows fixes the size of the stack when a program is linked.
    if cfg!(windows) {
        let option = if targets_msvc(compiler, "-dumpmachine") { "/STACK:" } else { "--stack," };
        command.push(format!("-Wl,{option}{}", job.limits.fixed_stack()).into());
    }
    command.extend([job.source.into(), "-o".into(), program_path(job)]);
    command.extend(words_of_variable(flags, ""));
    command
}

/// The setting of the variable `flags` that adds sanitizers, unless the build has one already.
fn sanitizer_setting(compiler: &[OsString], flags: &str, is_cpp: bool) -> Option<String> {
    let own_flags = env::var(flags).unwrap_or_default();
    let has_one = sanitizers::are_in(&own_flags) || sanitizers::are_in(&words::join(compiler));
    // The user's flags stay last, where a quote that they leave open cannot swallow ours.
    let value = format!("{} {own_flags}", sanitizers::flags_to_search(is_cpp));
    let value = words::without(&value, sanitizers::clash_with);
    (!has_one).then(|| format!("{flags}={}", words::quoted(&value)))
}

fn targets_msvc(compiler: &[OsString], show_the_target: &str) -> bool {
    recipe::ask(compiler, show_the_target).map_or(false, |target| target.contains("-msvc"))
}

fn program_path(job: &Job) -> OsString {
    job.folder.file("solution").with_extension(env::consts::EXE_EXTENSION).into()
}

fn native_recipe(job: &Job, build: impl FnOnce() -> Built + 'static) -> Recipe {
    let setting = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    let advice = format!("if programs may not run from that folder, set {setting} to another");
    Recipe { advice: Some(advice), ..Recipe::new(vec![program_path(job)], build) }
}

/// The words of an environment variable, or of `default` if it has none.
fn words_of_variable(name: &str, default: &str) -> Vec<OsString> {
    let text = env::var(name).ok().filter(|text| !text.trim().is_empty());
    words::split(text.as_deref().unwrap_or(default))
}
