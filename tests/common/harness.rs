//! Runs programs as a user would.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{fs, thread};

/// Exit status, stdout and stderr.
pub type Outcome = (i32, String, String);

pub fn binary() -> Command {
    Command::new(env!("CARGO_BIN_EXE_case-for-a-flight"))
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A file of the project, with LF line ends whichever ones Git wrote.
pub fn text_of(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap().replace("\r\n", "\n")
}

pub fn piped(command: &mut Command) -> &mut Command {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped())
}

pub fn outcome(output: Output) -> Outcome {
    let text = |bytes| String::from_utf8(bytes).expect("output is UTF-8");
    let (stdout, stderr) = (text(output.stdout), text(output.stderr));
    match output.status.code() {
        Some(status) => (status, stdout, stderr),
        None => panic!("the program ended with {}:\n{stdout}{stderr}", output.status),
    }
}

/// Runs `command` to its end with `input` on a pipe.
pub fn run(command: &mut Command, input: &[u8]) -> Outcome {
    let child = piped(command).spawn();
    let mut child = child.unwrap_or_else(|cause| panic!("cannot run {command:?}: {cause}"));
    let mut stdin = child.stdin.take().unwrap();
    thread::scope(|scope| {
        // A program that refuses its input may close the pipe early.
        scope.spawn(move || stdin.write_all(input));
        outcome(child.wait_with_output().unwrap())
    })
}

/// What a clean run gives.
pub fn prints(distance: u64) -> Outcome {
    (0, format!("{distance}\n"), String::new())
}
