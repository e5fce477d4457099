//! The stress tool, run from a folder of its own on right and wrong solutions. They are real
//! programs, or simulated ones where a test needs many runs or a clock.

#[cfg(unix)]
mod check;
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
mod check_limits;
#[cfg(unix)]
mod check_lines;
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
mod check_local_arrays;
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
mod check_memory;
#[cfg(unix)]
mod check_ready;
#[cfg(unix)]
mod check_stacks;
mod command_line;
mod cpp;
#[cfg(unix)]
mod edits;
mod findings;
mod flaky;
mod hints;
mod holds;
mod java;
mod java_helpers;
mod java_mains;
mod java_packages;
mod java_start;
#[cfg(all(any(target_os = "linux", target_os = "macos"), target_pointer_width = "64"))]
mod leftovers;
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
mod memory;
#[cfg(unix)]
mod mistakes;
mod narrowing;
mod python;
mod reach;
mod reduction;
mod reports;
mod right_answers;
mod rust;
#[cfg(unix)]
mod sanitizer_hints;
mod sanitizers;
mod saved;
mod schedule;
mod second_run;
mod shrinking;
mod sources;
mod subtle;
#[cfg(unix)]
mod terminal;
mod transcripts;
mod verdicts;

use std::ffi::OsStr;
use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::feed;
use crate::common::harness::Outcome;
use crate::common::scratch::scratch;
use crate::helpers::machine::{self, run_tool};
use crate::helpers::programs::{example, wrong};
use crate::support::case::Case;
use crate::support::shapes::LONGEST_ROUTE;

const MISBEHAVES: &str = "misbehaves";
/// Its answer is 10.
const THREE_SEATS: &str = "3 1 1 1\n1\n1 1 1\n";

/// A generous time limit comes first, so that a busy machine fails no test.
fn tool(folder: &Path, options: &str) -> Command {
    let mut command = machine::command(example("stress"));
    command
        .args(["--seed", "1", "--time-limit=30"])
        .args(options.split_whitespace())
        .current_dir(folder);
    command
}

/// The tool, started by a shell that first runs `set_up`.
#[cfg(all(any(target_os = "linux", target_os = "macos"), target_pointer_width = "64"))]
fn tool_in_a_shell(set_up: &str, folder: &Path, options: &str) -> Command {
    let mut command = machine::shell(&format!(r#"{set_up} && exec "$0" "$@""#));
    command.arg(example("stress")).args(tool(folder, options).get_args()).current_dir(folder);
    command
}

fn stress(folder: &Path, options: &str, solution: impl AsRef<OsStr>, arguments: &str) -> Outcome {
    run_tool(tool(folder, options).arg(solution).args(arguments.split_ascii_whitespace()))
}

/// The report on a solution that must pass.
fn passed(options: &str, behaviour: &str) -> String {
    assert_passes(stress(&scratch(), options, wrong(MISBEHAVES), behaviour))
}

/// Gives the report.
#[track_caller]
fn assert_passes((status, report, errors): Outcome) -> String {
    assert!(status == 0 && report.ends_with(" cases agree\n"), "{report}{errors}");
    report
}

/// The report on a solution that must fail, and the input that was saved.
fn caught(options: &str, solution: &'static str, arguments: &str) -> (String, Case) {
    let folder = scratch();
    let (status, report, errors) = stress(&folder, options, wrong(solution), arguments);
    assert_eq!(status, 1, "{report}{errors}");
    (report, saved_case(&folder))
}

/// Checks that it is valid, and that the answer beside it is right.
fn saved_case(folder: &Path) -> Case {
    let input = fs::read(folder.join("stress-1.in")).unwrap();
    let (case, _) = feed::read(|| &input[..]).unwrap();
    assert!(case.obeys_the_statement());
    let answer = fs::read_to_string(folder.join("stress-1.out")).unwrap();
    assert_eq!(answer, format!("{}\n", feed::distance(&case)));
    case
}

/// The report on a small saved case, which is shown as it is.
fn report_on(input: &str, behaviour: &str) -> String {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), input).unwrap();
    let (status, report, _) = stress(&folder, "", wrong(MISBEHAVES), behaviour);
    assert_eq!(status, 1, "{report}");
    report
}

/// Its answer is n^2 + 1.
fn longest_route(n: u32) -> Case {
    LONGEST_ROUTE.case(n, 1)
}

/// Its p makes it large, and its three seats keep it from being shrunk. Its answer is 4.
#[cfg(unix)]
fn large_with_three_seats() -> Case {
    Case { p: 1001, ..longest_route(3) }
}

/// The seats of each saved case, from the fewest.
fn saved_seats(folder: &Path) -> Vec<u32> {
    crate::cases::saved::load_all(folder).iter().map(|saved| saved.case.n()).collect()
}

/// Writes the `files`, each a relative path and a text, into `folder`.
fn write_files(folder: &Path, files: &[(&str, &str)]) {
    for (name, text) in files {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
}

fn files_in(folder: &Path) -> usize {
    fs::read_dir(folder).unwrap().count()
}

#[track_caller]
fn assert_says(report: &str, phrases: &[&str]) {
    assert!(phrases.iter().all(|phrase| report.contains(phrase)), "{phrases:?} in\n{report}");
}
