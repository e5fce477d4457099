//! The languages that compile to a program: C++, C and Rust.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use crate::program::built::{Kind, Program};
use crate::program::c_build::{CBuild, Variable};
use crate::program::job::Job;
use crate::program::languages::{cpp_standards, rust_editions};
use crate::program::{toolchain, words};
use crate::runner::sources::Source;
use crate::sanitizers::Dialect;

pub fn c_or_cpp(job: &Job, dialect: Dialect) -> Result<Program, String> {
    let (compiler, user_flags) = match dialect {
        Dialect::C => (chosen_compiler("CC", "gcc"), Variable::read("CFLAGS")),
        Dialect::Cpp => (chosen_compiler("CXX", "g++"), Variable::read("CXXFLAGS")),
    };
    let mut build = CBuild {
        dialect,
        source: Source::new(job.source.into()),
        judge_flags: judge_flags(job, &compiler),
        compiler,
        user_flags,
        last_flags: Vec::new(),
    };
    // Windows has the maths functions in its C library, and with MSVC there is no other to link.
    if dialect == Dialect::C && !cfg!(windows) {
        build.last_flags.push("-lm".into());
    }
    let command = build.command(&program_path(job));
    match dialect {
        Dialect::C => toolchain::compile(&command)?,
        Dialect::Cpp => {
            let standard = cpp_standards::compile(&build.compiler, &command, &build.source.path)?;
            build.last_flags.extend(standard.map(OsString::from));
        }
    }
    Ok(native_program(job, Kind::Compiled(build)))
}

pub fn rust(job: &Job) -> Result<Program, String> {
    // Left to itself, rustc names the crate after the file, and refuses most punctuation.
    let mut arguments = words::split("--crate-name solution");
    if cfg!(windows) {
        let stack = job.limits.fixed_stack();
        let is_msvc = targets_msvc(&["rustc".into()], "-vV");
        let option = if is_msvc { "/STACK:" } else { "-Wl,--stack," };
        arguments.push(format!("-Clink-arg={option}{stack}").into());
    }
    arguments.extend([job.source.into(), "-o".into(), program_path(job).into()]);
    rust_editions::compile(&arguments)?;
    Ok(native_program(job, Kind::Other))
}

/// The words of the variable `name`, or else the `default` compiler.
fn chosen_compiler(name: &'static str, default: &str) -> Vec<OsString> {
    let chosen = words::split(&Variable::read(name).text);
    if chosen.is_empty() {
        vec![default.into()]
    } else {
        chosen
    }
}

/// The flags that make a build like a judge's, for a `compiler` that takes GCC's options.
fn judge_flags(job: &Job, compiler: &[OsString]) -> Vec<OsString> {
    let mut flags = words::split("-O2 -DONLINE_JUDGE");
    // Windows fixes the size of the stack when a program is linked.
    if cfg!(windows) {
        let option = if targets_msvc(compiler, "-dumpmachine") { "/STACK:" } else { "--stack," };
        flags.push(format!("-Wl,{option}{}", job.limits.fixed_stack()).into());
    }
    flags
}

fn targets_msvc(compiler: &[OsString], show_the_target: &str) -> bool {
    toolchain::ask(compiler, show_the_target).map_or(false, |target| target.contains("-msvc"))
}

fn program_path(job: &Job) -> PathBuf {
    job.folder.file("solution").with_extension(env::consts::EXE_EXTENSION)
}

fn native_program(job: &Job, kind: Kind) -> Program {
    let setting = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    let advice = format!("if programs may not run from that folder, set {setting} to another");
    Program::new(vec![program_path(job).into()], kind).with_advice(advice)
}
