//! The one run with stacks that a ready program gets: when it is made, and that it supplies only
//! the finding.

use std::fs;

use super::check_lines::place;
use super::sources::judged;
use super::{assert_says, files_in, longest_route};
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::programs::{copy_program, example, write_executable};

const PRINT_A_STACK: &str =
    r"printf '==7==ERROR: AddressSanitizer: SEGV\n#0 0x1 in main sol.c:4\n' >&2";
const CRASH: &str = "exit 1";

/// A folder with the program `sol`, which is right up to five seats. From six it does `failure`, or
/// `with_stacks` if it is asked for them. It logs the options and the header of each run.
fn set_up(failure: &str, with_stacks: &str) -> Scratch {
    let folder = scratch();
    copy_program(&example("textbook"), &folder.join("right"));
    let script = format!(
        r#"#!/bin/sh
        cat > input; read -r n rest < input
        echo "$ASAN_OPTIONS|$UBSAN_OPTIONS|$n $rest" >> runs
        [ $n -le 5 ] && exec ./right < input
        case $ASAN_OPTIONS in *handle_abort=1*) {with_stacks}; exit;; esac
        {failure}
        "#
    );
    write_executable(&folder.join("sol"), script);
    folder
}

/// The lines of the log, from the first run that is asked for more than to ignore leaks.
fn runs_from_the_first_with_stacks(folder: &Scratch) -> Vec<String> {
    let log = fs::read_to_string(folder.join("runs")).unwrap();
    log.lines().skip_while(|run| run.starts_with("detect_leaks=0:||")).map(String::from).collect()
}

#[test]
fn only_the_last_run_asks_for_stacks() {
    let folder = set_up(CRASH, &format!("{PRINT_A_STACK}; {CRASH}"));
    fs::write(folder.join("stress-1.in"), longest_route(6).text()).unwrap();
    let (_, report, _) = judged(&folder, "./sol", &[]);
    assert_eq!(place(&report), Some("sol.c:4"));
    let runs = runs_from_the_first_with_stacks(&folder);
    let header = longest_route(6).header();
    let ending = format!(":print_stacktrace=1:|{}", header.lines().next().unwrap());
    assert!(runs.len() == 1 && runs[0].ends_with(&ending), "{runs:?}");
}

#[test]
fn only_a_crash_that_may_be_of_c_or_cpp_gets_the_run() {
    for (command, failure, runs) in
        [("./sol sol.c", CRASH, 1), ("./sol", "echo 0", 0), ("./sol sol.py", CRASH, 0)]
    {
        let folder = set_up(failure, CRASH);
        fs::write(folder.join("stress-1.in"), longest_route(6).text()).unwrap();
        let (status, report, _) = judged(&folder, command, &[]);
        assert!(status == 1 && !report.contains("checked build"), "{report}");
        assert_eq!(runs_from_the_first_with_stacks(&folder).len(), runs, "{command}");
    }
}

#[test]
fn a_panic_of_go_is_no_finding() {
    let panic = "echo 'panic: runtime error: index out of range [6] with length 6' >&2; exit 2";
    let folder = set_up(panic, panic);
    fs::write(folder.join("stress-1.in"), longest_route(6).text()).unwrap();
    let (_, report, _) = judged(&folder, "./sol", &[]);
    assert_says(&report, &["crash on ", "your stderr:\n  panic: runtime error: "]);
    assert!(!report.contains("sanitizer"), "{report}");
}

#[test]
fn a_last_run_that_passes_or_cannot_be_made_changes_nothing() {
    let outcome = |with_stacks: &str| {
        let folder = set_up(CRASH, with_stacks);
        fs::write(folder.join("stress-1.in"), longest_route(6).text()).unwrap();
        let outcome = judged(&folder, "./sol", &[]);
        assert_eq!(runs_from_the_first_with_stacks(&folder).len(), 1);
        (outcome, files_in(&folder))
    };
    let with_no_stack = outcome(CRASH);
    for ending in ["./right < input", "echo 0", "kill -KILL $PPID", "echo >> sol; exit 1"] {
        assert_eq!(outcome(&format!("{PRINT_A_STACK}; {ending}")), with_no_stack, "{ending}");
    }
}

#[test]
fn an_edit_during_the_last_run_is_not_blamed_on_the_next_saved_case() {
    let folder = set_up(CRASH, &format!("{PRINT_A_STACK}; echo >> sol; {CRASH}"));
    fs::write(folder.join("stress-1.in"), longest_route(6).text()).unwrap();
    fs::write(folder.join("stress-2.in"), longest_route(7).text()).unwrap();
    let (_, report, errors) = judged(&folder, "./sol", &[]);
    assert!(place(&report).is_none() && !report.contains("stress-2.in"), "{report}");
    assert_says(&errors, &["note: \"./sol\" changed during the run; "]);
}
