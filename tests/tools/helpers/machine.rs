//! Keeps the settings and the limits of the reader's machine out of the tests.

use std::env;
use std::ffi::OsStr;
use std::process::Command;

use crate::common::harness::{run, Outcome};

/// The variables that change how a solution is built or run, or how its messages look.
/// A `*` stands for any ending.
const SETTINGS: &str = "CC CFLAGS CXX CXXFLAGS GCC_COLORS ASAN_OPTIONS LSAN_OPTIONS UBSAN_OPTIONS \
    CLASSPATH JAVA_TOOL_OPTIONS JDK_JAVA* _JAVA_OPTIONS PYTHON* RUST_BACKTRACE LANGUAGE LC_* \
    NO_COLOR CLICOLOR* DEBUGINFOD_URLS";

/// How the tool starts each note on a limit that it cannot apply. `memory.rs` tests when they come.
const NOTES_ON_LIMITS: [&str; 4] = [
    "note: this system lets the stack grow to only ",
    "note: without /proc, ",
    "note: this platform gets no memory limit",
    "note: a time-out stops the command, but ",
];

/// A command that has none of the reader's `SETTINGS`, and whose temporary folder is one that
/// programs may run from.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    for (name, _) in env::vars_os().filter(|(name, _)| is_a_setting(&name.to_string_lossy())) {
        command.env_remove(name);
    }
    command.env("LANG", "C.UTF-8").env(TEMPORARY_FOLDER, env!("CARGO_TARGET_TMPDIR"));
    command
}

fn is_a_setting(name: &str) -> bool {
    SETTINGS.split(' ').any(|setting| match setting.strip_suffix('*') {
        Some(start) => name.starts_with(start),
        None => name == setting,
    })
}

/// The variable that names the temporary folder.
pub const TEMPORARY_FOLDER: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// A Unix shell that runs `script`. Paths go in further arguments, from `$0`, and need no quoting.
pub fn shell(script: &str) -> Command {
    let mut shell = command("/bin/sh");
    shell.args(["-c", script]);
    shell
}

/// Runs the stress tool to its end. Its notes on this machine's limits are left out of stderr.
pub fn run_tool(tool: &mut Command) -> Outcome {
    let (status, report, errors) = run(tool, b"");
    let is_on_a_limit = |line: &str| NOTES_ON_LIMITS.iter().any(|note| line.starts_with(note));
    (status, report, errors.split_inclusive('\n').filter(|line| !is_on_a_limit(line)).collect())
}

/// The note that the tool must give, if no process here may have a stack of these `megabytes`.
pub fn note_on_a_stack_below(megabytes: u64) -> Option<String> {
    if cfg!(windows) {
        return None;
    }
    let (_, hard_limit, _) = run(&mut shell("ulimit -H -s"), b"");
    let kilobytes: u64 = hard_limit.trim().parse().ok()?;
    let most = kilobytes / 1024;
    (most < megabytes).then(|| format!("{}{most} MB\n", NOTES_ON_LIMITS[0]))
}
