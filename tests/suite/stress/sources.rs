//! Solutions given as source files. The tests that need more than Rust run in `.ci/run`.

use std::fs;
use std::path::Path;

use super::{assert_says, files_in, tool};
use crate::harness::{project, run, scratch, Outcome};

/// Judges the file `name` of `folder`, and checks that nothing is left in the temporary folder.
fn judged(folder: &Path, name: &str, variables: &[(&str, &str)]) -> Outcome {
    let temporary = folder.join("tmp");
    fs::create_dir_all(&temporary).unwrap();
    let mut command = tool(folder, "--cases 8 --");
    command.arg(name).env("TMPDIR", &temporary).env_remove("CXX").env_remove("CXXFLAGS");
    let outcome = run(command.envs(variables.iter().copied()), b"");
    assert_eq!(files_in(&temporary), 0);
    outcome
}

/// Judges `text`, saved as `name` in a folder of its own.
fn judged_text(name: &str, text: &str, variables: &[(&str, &str)]) -> Outcome {
    let folder = scratch(&format!("stress-{}", name.replace(|c: char| !c.is_alphanumeric(), "-")));
    fs::write(folder.join(name), text).unwrap();
    let outcome = judged(&folder, name, variables);
    // Only the source and `tmp`, and what a failure saves.
    assert_eq!(files_in(&folder), if outcome.0 == 1 { 4 } else { 2 });
    outcome
}

fn text_of(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap()
}

#[test]
fn a_rust_file_is_built_whatever_its_name() {
    let name = "-my sol; $(id).rs";
    let (status, report, errors) = judged_text(name, &text_of("examples/textbook.rs"), &[]);
    assert_eq!(status, 0, "{errors}");
    assert_says(&report, &["building: rustc -O ", " './-my sol; $(id).rs' -o ", "all 8 cases"]);
}

#[test]
fn a_compile_error_is_shown_and_exits_2() {
    let (status, _, errors) = judged_text("broken.rs", "fn main() { unheard_of() }", &[]);
    assert_eq!(status, 2);
    assert_says(&errors, &["`unheard_of`", "error: the solution does not compile"]);
}

#[test]
fn a_missing_compiler_is_named_and_exits_2() {
    let wrapped = [("CXX", "no-such-cache g++"), ("CXXFLAGS", "-g -DNAME='a b'")];
    for (name, variables, compiler, build) in [
        ("a.cpp", &[("PATH", "")][..], "g++", "g++ -O2 -DONLINE_JUDGE ./a.cpp -o "),
        ("a.py", &[("PATH", "")], "python3", " -m py_compile ./a.py\n"),
        ("a.cc", &wrapped, "no-such-cache", "g++ -O2 -DONLINE_JUDGE -g '-DNAME=a b' ./a.cc -o "),
    ] {
        let (status, report, errors) = judged_text(name, "", variables);
        assert_eq!(status, 2);
        assert_says(&report, &[&format!("building: {compiler} "), build]);
        assert_says(&errors, &[&format!("error: cannot run the compiler \"{compiler}\": ")]);
    }
}

#[cfg(unix)]
#[test]
fn a_file_in_another_language_is_told_which_are_built() {
    let (status, _, errors) = judged_text("Main.java", "class Main {}", &[]);
    assert_eq!(status, 2);
    assert_says(&errors, &["error: cannot run \"Main.java\": ", ".cpp, .rs or .py"]);
}

#[cfg(unix)]
#[test]
fn an_executable_source_file_is_built_only_if_it_cannot_run_by_itself() {
    let folder = scratch("stress-executable");
    super::write_executable(&folder.join("script.py"), "#!/bin/sh\necho by itself\n");
    super::write_executable(&folder.join("copied.rs"), "#![no_such_attribute]\n");
    let (_, report, _) = judged(&folder, "./script.py", &[]);
    assert!(report.contains("your output:\n  by itself\n") && !report.contains("building"));
    assert_says(&judged(&folder, "./copied.rs", &[]).1, &["building: rustc "]);
}

#[test]
#[ignore = "needs g++"]
fn cpp_that_a_judge_accepts_passes() {
    let source = text_of("tests/right/recursive.cpp");
    let (status, report, errors) = judged_text("my $ol; 1.cpp", &source, &[]);
    assert_eq!(status, 0, "{report}{errors}");
}

#[test]
#[ignore = "needs g++"]
fn a_cpp_overflow_is_caught() {
    let (status, report, _) =
        judged_text("overflow.cpp", &text_of("tests/wrong/overflow.cpp"), &[]);
    assert_eq!(status, 1);
    assert_says(&report, &["wrong answer on case "]);
}

#[test]
#[ignore = "needs g++"]
fn a_million_deques_take_too_much_memory() {
    let source = "#include <deque>\nstd::deque<int> seats_of_drink[1000001];\nint main() {}\n";
    assert_says(&judged_text("deques.cpp", source, &[]).1, &["too much memory on case "]);
}

#[test]
#[ignore = "needs python3"]
fn python_is_checked_and_run() {
    let (status, report, errors) = judged_text("my $ol.py", &text_of("tests/right/plain.py"), &[]);
    assert_eq!(status, 0, "{report}{errors}");
    let (status, _, errors) = judged_text("broken.py", "print 14\n", &[]);
    assert_eq!(status, 2);
    assert_says(&errors, &["SyntaxError", "error: the solution does not compile"]);
}
