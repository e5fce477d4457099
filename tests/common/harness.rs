//! Runs programs as a user would.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::thread;
use std::time::Duration;

/// How long a test waits for what should happen at once, so that it fails and does not hang.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// Exit status, stdout and stderr.
pub type Outcome = (i32, String, String);

pub fn binary() -> Command {
    Command::new(env!("CARGO_BIN_EXE_case-for-a-flight"))
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// An empty folder for one test.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn piped(command: &mut Command) -> &mut Command {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped())
}

pub fn outcome(output: Output) -> Outcome {
    let text = |bytes| String::from_utf8(bytes).expect("output is UTF-8");
    (output.status.code().expect("no signal"), text(output.stdout), text(output.stderr))
}

/// Runs `command` to its end with `input` on a pipe.
pub fn run(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = piped(command).spawn().unwrap();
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
