//! A script is read anew for each case, so an edit during a run must not be blamed on an input.

use std::fs;

use super::{assert_passes, assert_says, files_in, saved_case, stress};
use crate::common::harness::Outcome;
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::programs::{copy_program, example};

/// Runs a script that does `answer`, and that does `edit` to itself on its fifth run.
fn run_edited(answer: &str, edit: &str) -> (Scratch, Outcome) {
    let folder = scratch();
    copy_program(&example("textbook"), &folder.join("right"));
    let count = "printf x >> runs; read -r runs < runs";
    let script = format!("{count}; {answer}; if [ $runs = xxxxx ]; then {edit}; fi; exit\n");
    fs::write(folder.join("sol.sh"), script).unwrap();
    let outcome = stress(&folder, "--cases 1", "sh", "sol.sh");
    (folder, outcome)
}

#[test]
fn an_edit_during_the_search_stops_it_and_saves_nothing() {
    let (folder, (status, _, errors)) = run_edited("./right", "echo echo 0 > sol.sh");
    assert_eq!((status, &*errors), (2, "error: \"sol.sh\" changed during the run\n"));
    // They are the right solution, the script and its count of runs.
    assert_eq!(files_in(&folder), 3);
}

#[test]
fn saving_the_same_text_is_no_edit() {
    assert_passes(run_edited("./right", "cp sol.sh new; mv new sol.sh").1);
}

#[test]
fn an_edit_during_shrinking_leaves_the_failure_of_the_version_before() {
    let wrong = "read -r header; echo 0";
    let (folder, (status, report, errors)) = run_edited(wrong, "echo echo 1 > sol.sh");
    assert_says(&report, &["your output:\n  0\n"]);
    assert_says(&errors, &["note: \"sol.sh\" changed during the run; the report is about the "]);
    let shown = format!("\ninput:\n  {}", saved_case(&folder).text().trim().replace('\n', "\n  "));
    assert!(status == 1 && report.contains(&shown), "{report}");
}
