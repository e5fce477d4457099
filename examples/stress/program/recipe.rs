//! How a solution is built and run, and the running of compilers.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};

use crate::check::Subject;
use crate::program::{locate, words};
use crate::progress;
use crate::runner::temp_folder::Folder;
use crate::runner::Limits;

/// A source file to build. Whatever the build makes goes into `folder`.
pub struct Job<'a> {
    pub source: &'a Path,
    pub folder: &'a Folder,
    pub limits: Limits,
}

/// What a build leaves to check: nothing if it is neither C nor C++. The error is for the user.
pub type Built = Result<Option<Subject>, String>;
/// The compiler's command that worked.
pub type Compiled = Result<Vec<OsString>, String>;

pub struct Recipe {
    pub build: Box<dyn FnOnce() -> Built>,
    pub run: Vec<OsString>,
    /// What to try if `run` does not start.
    pub advice: Option<String>,
}

impl Recipe {
    pub fn new(run: Vec<OsString>, build: impl FnOnce() -> Built + 'static) -> Recipe {
        Recipe { build: Box::new(build), run, advice: None }
    }
}

/// Announces a build, and makes it.
pub fn compile(command: &[OsString]) -> Compiled {
    announce(command);
    run_compiler(command).map(|()| command.into())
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
