//! What the user typed becomes a program that is `built` and ready to run.
//!
//! The habit of this folder: start with what the user's own command line would do, keep a cleverer
//! way as a fallback, and say so when you use one. A departure has its reason beside its code.
//! For example, a Java build ignores class files in the current folder, so it can fail where plain
//! `javac` would succeed.

mod attempt;
pub mod built;
pub mod c_build;
mod executable;
mod job;
pub mod languages;
mod locate;
pub mod mistakes;
mod shebang;
mod toolchain;
mod words;

use std::ffi::{OsStr, OsString};
use std::path::Path;

use crate::progress;
use crate::runner::temp_folder::Folder;
use crate::runner::Limits;
use built::{Kind, Program};
use job::Job;
use shebang::Shebang;

/// Does whatever must come before the first run of `command`, which is a program and its arguments.
/// The error is for the user.
pub fn prepare(command: &[OsString], folder: &Folder, limits: Limits) -> Result<Program, String> {
    mistakes::refuse_a_compiler(command)?;
    let name = &command[0];
    let found = locate::find_command(name);
    if let (Some(installed), Some(local)) = (locate::on_path(name), locate::in_current_folder(name))
    {
        progress::complain(&if found.as_ref() == Some(&installed) {
            format!("note: running {installed:?}; the file here is {local:?}")
        } else {
            format!("note: running {local:?}; the one on the PATH is {installed:?}")
        });
    }

    let mut program = match found {
        Some(source) => prepare_file(command, &Job { source: &source, folder, limits })?,
        None if Path::new(name).is_dir() => {
            let advice = "give a source file, or build a Cargo project first and give its binary";
            return Err(format!("cannot run {name:?}: it is a folder\nhint: {advice}"));
        }
        // Running it will give the system's own error.
        None => Program::new(vec![name.clone()], Kind::Other),
    };
    program.command.extend_from_slice(&command[1..]);
    Ok(program)
}

/// Decides whether the file is run as it is, or built first. Permission to run does not make it a
/// program: on a Windows drive or a memory stick, every file has it.
fn prepare_file(command: &[OsString], job: &Job) -> Result<Program, String> {
    let (name, arguments) = (&command[0], &command[1..]);
    let may_run = executable::may_run(job.source);
    // On Windows, `#!` means nothing to the system.
    let shebang = Shebang::of(job.source).filter(|_| !cfg!(windows));
    let mistake = shebang.as_ref().and_then(Shebang::mistake);
    if may_run && executable::is_binary(job.source) {
        // A binary may have any name, so only its arguments are clues.
        return Ok(ready_program(job.source, arguments));
    }
    if let Some(line) = shebang.as_ref().filter(|_| may_run && mistake.is_none()) {
        if !languages::is_a_python_script(job.source, line) {
            let started = [line.system_command(), vec![job.source.into()]].concat();
            toolchain::announce_run(&words::join(&started));
            return Ok(ready_program(job.source, command));
        }
    }
    if let Some(language) = languages::of(job.source) {
        return language.build(job);
    }

    let advice = match (mistake, &shebang) {
        // `env` itself would start, so its failure would look like a crash.
        (Some(mistake), Some(line)) if line.uses_env() => {
            return Err(format!("cannot run {name:?}: the script cannot start\nhint: {mistake}"));
        }
        (Some(mistake), _) => mistake,
        (None, None) if !executable::is_binary(job.source) => languages::advice(),
        (None, _) => "chmod +x would allow it".into(),
    };
    if !may_run {
        return Err(format!("cannot run {name:?}: it is not executable\nhint: {advice}"));
    }
    // The system may read the file better than we do, so it gets a try.
    Ok(ready_program(job.source, command).with_advice(advice))
}

/// The program in a `file` that needs no building. The `clues` are the words of the command that
/// may show its language.
fn ready_program(file: &Path, clues: &[OsString]) -> Program {
    let kind = if languages::may_run_c_or_cpp(clues) { Kind::Ready } else { Kind::Other };
    Program::new(vec![file.into()], kind)
}

/// Gives the words of `argument`. A whole command in one argument is split, but the name of a file
/// never is.
pub fn split_if_a_command(argument: &OsStr) -> Vec<OsString> {
    let words = words::split(argument.to_str().unwrap_or_default());
    let starts_with_a_file = words.first().and_then(|first| locate::find_command(first)).is_some();
    if starts_with_a_file && locate::find_command(argument).is_none() {
        words
    } else {
        vec![argument.into()]
    }
}
