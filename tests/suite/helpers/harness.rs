//! Runs programs as a user would.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{self, Command, Output, Stdio};
use std::sync::Mutex;
use std::time::Duration;
use std::{env, thread};

use crate::support::rustc;

/// How long a test waits for what should happen at once, so that it fails and does not hang.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// Exit status, stdout and stderr.
pub type Outcome = (i32, String, String);

pub fn binary() -> Command {
    Command::new(env!("CARGO_BIN_EXE_case-for-a-flight"))
}

/// The path of an example. A plain `cargo test` has built it, but one that names a target has not.
pub fn example(name: &'static str) -> PathBuf {
    once(name, || {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--profile=test", "--message-format=json", "--example", name]);
        let (status, messages, errors) = run(cargo.current_dir(project("")), b"");
        assert_eq!(status, 0, "{errors}");
        let (_, last) = messages.rsplit_once(r#""executable":""#).unwrap();
        last.split('"').next().unwrap().replace(r"\\", r"\").into()
    })
}

/// The path of a solution from `tests/solutions/wrong`, built as a judge would build it.
pub fn wrong(name: &'static str) -> PathBuf {
    once(name, || {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let path = folder.join(name).with_extension(env::consts::EXE_EXTENSION);
        // Another test process may be running the program, so replace it whole.
        let draft = folder.join(format!("{name}-{}", process::id()));
        rustc::compile(&format!("tests/solutions/wrong/{name}.rs"), &draft).unwrap();
        fs::rename(draft, &path).unwrap();
        path
    })
}

/// Builds each program once a test run.
fn once(name: &'static str, build: impl FnOnce() -> PathBuf) -> PathBuf {
    static BUILT: Mutex<Vec<(&str, PathBuf)>> = Mutex::new(Vec::new());
    let mut built = BUILT.lock().unwrap();
    if let Some((_, path)) = built.iter().find(|(other, _)| *other == name) {
        return path.clone();
    }
    let path = build();
    built.push((name, path.clone()));
    path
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
