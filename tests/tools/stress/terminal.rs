//! The tool on a terminal, which python3 provides.

use std::fs;

use super::{assert_says, files_in, MISBEHAVES};
use crate::common::harness::{project, run};
use crate::common::scratch::scratch;
use crate::helpers::machine;
use crate::helpers::programs::{example, wrong};

#[test]
#[ignore = "needs python3"]
fn progress_shows_the_time_left_and_ctrl_c_leaves_nothing() {
    let folder = scratch();
    fs::create_dir(folder.join("tmp")).unwrap();
    let mut terminal = machine::command("python3");
    terminal.arg(project("tests/tools/stress/terminal.py")).arg(" left");
    terminal.arg(example("stress")).arg("--seed=1").arg(wrong(MISBEHAVES)).args(["touches", "1"]);
    let (status, screen, _) = run(terminal.current_dir(&folder).env("TMPDIR", "tmp"), b"");
    assert_says(&screen, &["\rcase ", " of 2000 (", "), about ", " left"]);
    // The shell's status for SIGINT.
    assert_eq!((status, files_in(&folder.join("tmp"))), (130, 0));
}
