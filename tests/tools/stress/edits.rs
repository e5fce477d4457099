//! A script is read anew for each case, so an edit during a run must not be blamed on an input.

use std::fs;

use super::{assert_passes, assert_says, files_in, saved_case, stress};
use crate::common::harness::{text_of, Outcome};
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::programs::{copy_program, example, write_executable};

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

/// The wrong answer of the first run does not come again, so it is held.
#[test]
fn an_edit_during_a_hold_stops_the_search_and_names_the_saved_failure() {
    let wrong_once = "if [ $runs = x ]; then echo 0; else ./right; fi";
    let (folder, (status, _, errors)) = run_edited(wrong_once, "echo echo 1 > sol.sh");
    let message = "error: \"sol.sh\" changed during the run\n\
        note: a failure from before that is saved as stress-1.in\n";
    assert_eq!((status, &*errors), (2, message));
    assert_eq!(saved_case(&folder).text(), text_of("examples/samples/sample-1.in"));
}

#[test]
fn saving_the_same_text_is_no_edit() {
    assert_passes(run_edited("./right", "cp sol.sh new; mv new sol.sh").1);
}

/// A script that is read while an editor writes it ends with no output. The time of the write is
/// set by hand, since the file system's clock may not have moved.
#[test]
fn a_run_during_a_save_of_the_same_text_is_made_again() {
    let save = "cp sol.sh old; cat old > sol.sh; touch -t 200001010000 sol.sh; exit";
    for run in ["x", "xxxxx"] {
        let answer = format!("if [ $runs = {run} ]; then {save}; fi; ./right");
        let (folder, outcome) = run_edited(&answer, ":");
        assert_passes(outcome);
        // The five samples and one case, and one of them again.
        assert_eq!(fs::read(folder.join("runs")).unwrap().len(), 7);
        assert!(!folder.join("stress-1.in").exists());
    }
}

#[test]
fn a_script_that_writes_itself_in_every_later_run_still_gets_a_verdict() {
    let answer = "./right; [ $runs = x ] || touch -t $((2000 + ${#runs}))01010000 sol.sh";
    let (folder, outcome) = run_edited(answer, ":");
    assert_passes(outcome);
    assert_eq!(fs::read(folder.join("runs")).unwrap().len(), 1 + 5 * 2);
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

#[test]
fn a_program_that_is_replaced_stops_the_run() {
    let folder = scratch();
    copy_program(&example("textbook"), &folder.join("right"));
    let script = "#!/bin/sh\n./right; if [ -e ran ]; then mv right sol; fi; : > ran\n";
    write_executable(&folder.join("sol"), script);
    let (status, _, errors) = stress(&folder, "--cases 1", "./sol", "");
    assert_eq!((status, &*errors), (2, "error: \"./sol\" changed during the run\n"));
}

/// The wrapper writes its argument anew in each run from the `first`. Of the six cases, only the
/// first is run again, and only if the argument looks like a script.
#[test]
fn the_output_of_a_build_is_no_edit() {
    for (output, first, runs) in
        [("sol.exe", "x", 6), ("sol.exe", "xxx", 6), ("sol.jar", "xxx", 6), ("sol.js", "x", 7)]
    {
        let folder = scratch();
        copy_program(&example("textbook"), &folder.join("right"));
        fs::write(folder.join(output), "stale").unwrap();
        let script = r#"printf x >> runs; case $(cat runs) in $2*) cp runs "$1";; esac; ./right"#;
        fs::write(folder.join("make.sh"), script).unwrap();
        assert_passes(stress(&folder, "--cases 1", "sh", &format!("make.sh {output} {first}")));
        assert_eq!(fs::read(folder.join(output)).unwrap(), b"x".repeat(runs));
    }
}

/// The script asks the system for the peak memory of its supervisor's parent, which is the tool.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[test]
fn a_large_file_is_watched_without_being_held() {
    let folder = scratch();
    fs::File::create(folder.join("large.py")).unwrap().set_len(64 << 20).unwrap();
    let script = "tool=$(sed -n 's/^PPid:.//p' /proc/$PPID/status); grep VmHWM /proc/$tool/status";
    fs::write(folder.join("sol.sh"), script).unwrap();
    let (_, report, _) = stress(&folder, "", "sh", "sol.sh large.py");
    let peak = report.split_once("VmHWM:").and_then(|(_, rest)| rest.split_whitespace().next());
    assert!(peak.expect(&report).parse::<u32>().unwrap() < 32 << 10, "{report}");
}
