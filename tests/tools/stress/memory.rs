//! The memory limit, and the stack that may grow up to it.

use std::fs;

use super::{assert_passes, assert_says, caught, cpp, passed, stress, tool, tool_in_a_shell};
use super::{MISBEHAVES, THREE_SEATS};
use crate::common::harness::{binary, run};
use crate::common::scratch::scratch;
use crate::helpers::machine;
use crate::helpers::programs::{example, wrong};

#[test]
fn a_right_answer_over_the_limit_fails() {
    passed("--cases 1 --memory-limit 24", "touches 16");
    let (report, _) = caught("--memory-limit 16", MISBEHAVES, "touches 16");
    assert_says(&report, &["too much memory on sample 1 ", "it used over 16 MB"]);
}

#[test]
fn memory_that_is_never_touched_is_free() {
    passed("--cases 1 --memory-limit 16", "reserves 1024");
}

#[test]
fn a_runaway_allocation_is_stopped_even_in_a_child() {
    for behaviour in ["runs-away", "in-a-child runs-away"] {
        let folder = scratch();
        let (_, report, _) = stress(&folder, "--memory-limit 8", wrong(MISBEHAVES), behaviour);
        assert_says(&report, &["too much memory on sample 1 "]);
        assert!(!folder.join("got-away").exists());
    }
}

#[test]
fn the_stack_may_grow_to_the_limit_or_else_a_note_says_how_far() {
    let folder = scratch();
    let mut command = tool(&folder, "--cases 1 --memory-limit 32");
    let outcome = run(command.arg(wrong(MISBEHAVES)).args(["recurses", "20"]), b"");
    if let Some(note) = machine::note_on_a_stack_below(32) {
        return assert_eq!(outcome.2, note);
    }
    assert_eq!(outcome.2, "");
    assert_passes(outcome);
}

/// The highest limit that the shell may set is usually none at all.
pub const HIGHEST_STACK_LIMIT: &str = "ulimit -S -s $(ulimit -H -s)";

#[test]
fn the_stack_is_the_same_whatever_limit_the_shell_has() {
    for set_up in ["ulimit -S -s 4096", "ulimit -S -s 8192", HIGHEST_STACK_LIMIT] {
        let folder = scratch();
        fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
        let mut tool = tool_in_a_shell(set_up, &folder, "--memory-limit 7");
        let (_, report, _) = run(tool.args(["sh", "-c", "ulimit -s"]), b"");
        assert_says(&report, &["your output:\n  7168\n"]);
    }
}

#[test]
#[ignore = "needs g++"]
fn a_thread_recurses_deeply_under_the_highest_stack_limit() {
    let four_megabytes_deep = "#include <thread>
        void dive(int left) { volatile char frame[1024]; if (left) dive(left - 1); frame[0] = 0; }
        int dived = (std::thread(dive, 4096).join(), 0);";
    let folder = scratch();
    fs::write(folder.join("sol.cpp"), cpp::with(four_megabytes_deep)).unwrap();
    assert_passes(run(
        &mut tool_in_a_shell(HIGHEST_STACK_LIMIT, &folder, "--cases 1 sol.cpp"),
        b"",
    ));
}

/// Stacks are allowed 8 MB nearly everywhere, so this needs no limit to be raised.
#[test]
fn the_stack_counts_as_memory() {
    let (report, _) = caught("--memory-limit 5", MISBEHAVES, "recurses 6");
    assert_says(&report, &["too much memory on sample 1 "]);
}

#[test]
fn a_stack_that_the_system_caps_gets_a_note() {
    let folder = scratch();
    let mut capped = tool_in_a_shell("ulimit -s 4096", &folder, "--cases 1");
    let (status, _, stderr) = run(capped.arg(example("textbook")), b"");
    assert_eq!((status, &*stderr), (0, "note: this system lets the stack grow to only 4 MB\n"));
}

/// By its last case the tool itself has held over 20 MB, and the submission never holds 8.
#[test]
fn the_peak_counts_only_the_solution() {
    let peak = |report: &str| -> f64 {
        let (_, line) = report.split_once("\npeak memory: ").unwrap();
        line.split_once(" MB, ").unwrap().0.parse().unwrap()
    };
    let (_, report, _) = stress(&scratch(), "--cases 20", binary().get_program(), "");
    assert!((0.5..8.0).contains(&peak(&report)), "{report}");
    let report = passed("--cases 1", "touches 16");
    assert!((16.0..24.0).contains(&peak(&report)), "{report}");
}
