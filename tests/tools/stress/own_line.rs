//! Which line of the solution's own source a crash under sanitizers is traced to.

use std::fs;

use super::sanitizers::FLAGS;
use super::sources::{judged, judged_text};
use super::{assert_says, stress, THREE_SEATS};
use crate::common::harness::run;
use crate::common::scratch::scratch;
use crate::helpers::machine;

pub const TITLE: &str = "the sanitizer points to your source:\n  ";

/// The place that the report on a crash names. A compiler may put folders before the file's name.
#[track_caller]
pub fn place(report: &str) -> Option<&str> {
    assert_says(report, &["crash on "]);
    report.split_once(TITLE)?.1.lines().next()?.rsplit('/').next()
}

/// A source whose line 4 does `fault`, in a function that `main` calls after a line of debugging
/// that looks like a stack.
fn source_with(header: &str, fault: &str) -> String {
    format!(
        r##"#include <stdio.h>
        #include <{header}>
        void solve(int n) {{
            {fault}
            printf("%d", n);
        }}
        int main(void) {{
            int n = 0;
            fputs("#0 0x1 in main notes.cpp:9\nno line end", stderr);
            if (scanf("%d", &n) == 1) solve(n);
        }}
        "##
    )
}

const THROWS: (&str, &str) = ("vector", "n = std::vector<int>(n).at(n);");
const EMPTY_QUEUE: (&str, &str) = ("queue", "n = std::priority_queue<int>().top();");
const SCANS_TOO_FAR: (&str, &str) =
    ("stdlib.h", r#"n = scanf("%d", (int*) calloc(n, sizeof n) + n);"#);

/// The report on `source` under the advised flags, unless the `variables` have others. The case is
/// a saved one, so no time goes on shrinking.
fn report_on(name: &str, source: &str, variables: &[(&str, &str)]) -> String {
    let folder = scratch();
    fs::write(folder.join(name), source).unwrap();
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let variables = [&[("CXXFLAGS", FLAGS), ("CFLAGS", FLAGS)], variables].concat();
    let (status, report, errors) = judged(&folder, name, &variables);
    assert_eq!(status, 1, "{report}{errors}");
    report
}

fn check_faults_in_libraries(compilers: [(&str, &str); 2]) {
    for (name, (header, fault)) in [
        ("sol.cpp", THROWS),
        ("day 1 in main (b):2.cpp", EMPTY_QUEUE),
        ("задача.C", SCANS_TOO_FAR),
        ("sol.c", SCANS_TOO_FAR),
        ("trap.c", ("stdlib.h", "if (n > 0) __builtin_trap();")),
        ("signal.c", ("signal.h", "raise(SIGTRAP);")),
    ] {
        let report = report_on(name, &source_with(header, fault), &compilers);
        assert_eq!(place(&report), Some(&*format!("{name}:4")), "{report}");
    }
}

#[test]
#[ignore = "needs gcc and g++"]
fn gcc_traces_a_fault_in_a_library_to_the_innermost_own_line() {
    check_faults_in_libraries([("CC", "gcc"), ("CXX", "g++")]);
}

#[test]
#[ignore = "needs clang, clang++ and llvm-symbolizer"]
fn clang_traces_a_fault_in_a_library_to_the_innermost_own_line() {
    check_faults_in_libraries([("CC", "clang"), ("CXX", "clang++")]);
}

#[test]
#[ignore = "needs g++"]
fn a_new_crash_gets_its_line_and_keeps_its_own_ending() {
    let source = source_with(THROWS.0, THROWS.1);
    let (_, report, _) = judged_text("sol.cpp", source, &[("CXXFLAGS", FLAGS)]);
    assert_eq!(place(&report), Some("sol.cpp:4"), "{report}");
    assert!(report.contains("SIGABRT") && !report.contains("AddressSanitizer"), "{report}");
}

#[test]
#[ignore = "needs gcc"]
fn a_ready_program_gets_its_line() {
    let folder = scratch();
    fs::write(folder.join("sol.c"), source_with("assert.h", "assert(n < 0);")).unwrap();
    let mut gcc = machine::command("gcc");
    let (status, _, errors) =
        run(gcc.arg("sol.c").args(FLAGS.split(' ')).current_dir(&folder), b"");
    assert_eq!(status, 0, "{errors}");
    assert_eq!(place(&stress(&folder, "", "./a.out", "").1), Some("sol.c:4"));
}

#[test]
#[ignore = "needs gcc"]
fn an_overflow_that_the_solution_outlives_is_not_taken_for_the_crash() {
    let source = source_with("assert.h", "volatile int sum = n + 2147483647;\nassert(sum == 0);");
    let report = report_on("sol.c", &source, &[("CFLAGS", "-g -fsanitize=address,undefined")]);
    assert_says(&report, &["signed integer overflow"]);
    assert_eq!(place(&report), Some("sol.c:5"), "{report}");
}

#[test]
#[ignore = "needs g++"]
fn the_users_own_options_win() {
    for ((header, fault), option) in [
        (THROWS, ("ASAN_OPTIONS", "handle_abort=0")),
        (EMPTY_QUEUE, ("UBSAN_OPTIONS", "print_stacktrace=0")),
    ] {
        let report = report_on("sol.cpp", &source_with(header, fault), &[option]);
        assert_eq!(place(&report), None, "{report}");
    }
}

#[test]
#[ignore = "needs g++"]
fn a_fault_before_main_gets_no_line() {
    let source = "#include <vector>\nint first = std::vector<int>().at(0);\nint main() {}\n";
    assert_eq!(place(&report_on("sol.cpp", source, &[])), None);
}

/// The report on a program that crashes with this text on stderr.
fn report_on_printing(stacks: &str) -> String {
    let folder = scratch();
    fs::write(folder.join("stderr"), format!("==7==ERROR: AddressSanitizer\n{stacks}")).unwrap();
    stress(&folder, "", "sh -c 'cat stderr >&2; exit 1'", "").1
}

#[test]
fn no_line_of_a_library_or_of_another_stack_is_given_as_the_faults() {
    let in_a_library = "    #0 0x1 in memset lib/sol.c:7\n    #1 0x2  (/lib/libc.so.6+0x27)\n";
    let allocation = "\nallocated by thread T0 here:\n    #0 0x3 in main sol.c:20\n";
    for (stacks, expected) in [
        (in_a_library.into(), None),
        (format!("{in_a_library}{allocation}"), None),
        (format!("{in_a_library}    #2 0x4 in clear sol.c:9\n{allocation}"), Some("sol.c:9")),
        // These have no inlined calls, and no debug information.
        ("    #0 0x1 in main /usr/include/c++/12/bits/stl_algobase.h:922:11\n".into(), None),
        ("    #0 0x1 in main (/tmp/solution+0x7194) (BuildId: 28488303)\n".into(), None),
    ] {
        assert_eq!(place(&report_on_printing(&stacks)), expected, "{stacks}");
    }
}

#[test]
fn a_line_that_the_optimiser_has_lost_is_not_replaced_by_its_callers() {
    let report =
        report_on_printing("    #0 0x1 in solve() sol.cpp\n    #1 0x2 in main sol.cpp:9:3\n");
    let lost = "sol.cpp, but the optimiser has lost the line: add -O0 to the flags";
    assert_eq!(place(&report), Some(lost));
}
