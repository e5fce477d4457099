//! Runs compilers and interpreters, and tells the user which.

use std::ffi::OsString;
use std::io;
use std::process::{Command, ExitStatus, Stdio};

use crate::program::{locate, words};
use crate::progress;

/// Announces a build, and makes it.
pub fn compile(command: &[OsString]) -> Result<(), String> {
    announce(command);
    run_compiler(command)
}

/// Runs a compiler, whose messages go straight to the user.
pub fn run_compiler(command: &[OsString]) -> Result<(), String> {
    check_status(process(command).status().map_err(|cause| cannot_run(command, cause))?)
}

pub fn announce(command: &[OsString]) {
    progress::say(&format!("building: {}", words::join(command)));
}

/// Says that the plain build failed, and `how` this one differs.
pub fn announce_fallback(how: &str, command: &[OsString]) {
    progress::say(&format!("that does not compile, so it is tried {how}"));
    announce(command);
}

/// Shows what interprets a source file.
pub fn announce_run(command: &str) {
    progress::say(&format!("running: {command}"));
}

/// Asks a tool about itself. Gives what it printed, if it is there and takes these `options`.
pub fn ask(tool: &[OsString], options: &str) -> Option<String> {
    let output = process(tool).args(words::split(options)).output().ok()?;
    let printed = [output.stdout, output.stderr].concat();
    output.status.success().then(|| String::from_utf8_lossy(&printed).into_owned())
}

pub fn does_not_compile(why: &str) -> String {
    format!("the solution does not compile ({why})")
}

/// Prepares to run a compiler or an interpreter, with an empty stdin.
pub fn process(command: &[OsString]) -> Command {
    // Unlike `cmd`, `Command` would not find a batch file on Windows, such as a shim.
    let program =
        if cfg!(windows) { locate::path_or_bare_name(&command[0]) } else { command[0].clone() };
    let mut process = Command::new(program);
    process.args(&command[1..]).stdin(Stdio::null());
    process
}

pub fn check_status(status: ExitStatus) -> Result<(), String> {
    if status.success() {
        Ok(())
    } else {
        Err(does_not_compile(&status.to_string()))
    }
}

pub fn cannot_run(command: &[OsString], cause: io::Error) -> String {
    format!("cannot run the compiler {:?}: {cause}", command[0])
}
