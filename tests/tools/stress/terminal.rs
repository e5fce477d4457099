//! The tool on a terminal, which python3 provides.

use std::fs;
use std::process::Command;

use super::{assert_says, files_in, MISBEHAVES};
use crate::common::harness::{project, run};
use crate::common::scratch::scratch;
use crate::helpers::machine;
use crate::helpers::programs::{example, wrong};

/// The tool on a terminal. Ctrl-C is typed once the screen shows `cue`.
fn tool_on_a_terminal(cue: &str) -> Command {
    let mut terminal = machine::command("python3");
    terminal.arg(project("tests/tools/stress/terminal.py")).arg(cue).arg(example("stress"));
    terminal
}

#[test]
#[ignore = "needs python3"]
fn progress_shows_the_time_left_and_ctrl_c_leaves_nothing() {
    let folder = scratch();
    fs::create_dir(folder.join("tmp")).unwrap();
    let mut terminal = tool_on_a_terminal(" left");
    terminal.arg("--seed=1").arg(wrong(MISBEHAVES)).args(["touches", "1"]);
    let (status, screen, _) = run(terminal.current_dir(&folder).env("TMPDIR", "tmp"), b"");
    assert_says(&screen, &["\rcase ", " of 2000 (", "), about ", " left"]);
    // The shell's status for SIGINT.
    assert_eq!((status, files_in(&folder.join("tmp"))), (130, 0));
}

/// All that the screen shows in a whole run on `source`, saved as `name`.
fn screen_of_a_run(name: &str, source: &str) -> String {
    let folder = scratch();
    fs::write(folder.join(name), source).unwrap();
    let mut terminal = tool_on_a_terminal("no such cue");
    terminal.arg(name).env("TERM", "xterm");
    let (_, screen, _) = run(terminal.current_dir(&folder), b"");
    screen
}

#[test]
#[ignore = "needs python3 and gcc"]
fn the_checked_build_does_not_offer_ctrl_c_which_would_end_the_run() {
    let screen = screen_of_a_run("sol.c", "int main(void) { return 0; }");
    assert!(screen.split('\r').any(|line| line.trim() == "making a checked build"), "{screen}");
}

#[test]
#[ignore = "needs python3"]
fn the_errors_of_rustc_keep_their_colours() {
    // A colour code ends in `m`.
    assert_says(&screen_of_a_run("sol.rs", "fn main() {"), &["merror\x1B["]);
}
