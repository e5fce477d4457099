//! Commands whose verdict would be about something other than the solution.

use std::fs;
use std::path::Path;

use super::{assert_passes, assert_says, files_in, tool};
use crate::common::harness::Outcome;
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::machine::run_tool;
use crate::helpers::programs::{copy_program, example, write_executable};

/// A folder of right solutions, and of installed programs that pass for right ones.
fn set_up() -> Scratch {
    let folder = scratch();
    fs::create_dir_all(folder.join("installed")).unwrap();
    fs::create_dir_all(folder.join("venv")).unwrap();
    let installed = ["runner", "test", "cl", "g++", "x86_64-linux-gnu-g++-12", "clang++-14"];
    let others =
        ["brute", "sol", "test", "cc", "a;b", "venv/gcc", "venv/run-gcc", "venv/python3.11"]
            .map(String::from);
    for name in installed.map(|name| format!("installed/{name}")).iter().chain(&others) {
        copy_program(&example("textbook"), &folder.join(name));
    }
    std::os::unix::fs::symlink("g++", folder.join("installed/gnu")).unwrap();
    write_executable(&folder.join("run.py"), "#!/bin/sh\nexec ./sol\n");
    write_executable(&folder.join("wrong.cpp"), "#!/bin/sh\necho 0\n");
    fs::write(folder.join("sol.cpp"), "").unwrap();
    folder
}

/// One quoted command. Of the generated cases, only the first is run.
fn judged(folder: &Path, command: &str) -> Outcome {
    run_tool(tool(folder, "--cases 1").arg(command).env("PATH", folder.join("installed")))
}

#[test]
fn a_second_file_is_said_to_be_untested_at_the_start_and_beside_the_verdict() {
    let folder = set_up();
    let note = |tested: &str, others: &str| {
        format!(
            "note: this tests \"{tested}\", which gets {others} only as an argument; \
            stress brings its own reference solution and inputs\n"
        )
    };
    for (command, note) in [
        ("run.py sol.cpp", note("run.py", r#""sol.cpp""#)),
        ("./test misspelt.cpp", note("./test", r#""misspelt.cpp""#)),
        ("./cc sol.cpp", note("./cc", r#""sol.cpp""#)),
        ("venv/run-gcc sol.cpp", note("venv/run-gcc", r#""sol.cpp""#)),
        ("brute ./sol run.py", note("brute", r#""./sol" and "run.py""#)),
        ("runner run.py sol.cpp", note("run.py", r#""sol.cpp""#)),
    ] {
        let (status, report, errors) = judged(&folder, command);
        assert_eq!((status, &errors), (0, &note), "{command}");
        assert!(report.ends_with(&format!("{note}all 1 cases agree\n")), "{report}");
    }
    let (_, report, _) = judged(&folder, "wrong.cpp sol.cpp");
    assert_says(&report, &[&format!("{}wrong answer on ", note("wrong.cpp", r#""sol.cpp""#))]);
}

#[test]
fn an_ordinary_command_gets_no_note() {
    let folder = set_up();
    for command in [
        "runner run.py",
        "venv/python3.11 -u run.py",
        "./cc 1",
        "cl sol.cpp",
        "runner ./a;b",
        "runner -c 'make && ./sol'",
    ] {
        let outcome = judged(&folder, command);
        assert_eq!(outcome.2, "", "{command}");
        assert!(!assert_passes(outcome).contains("note"), "{command}");
    }
    let installed = folder.join("installed");
    let mut by_its_path = tool(&folder, "--cases 1");
    by_its_path.arg(installed.join("runner")).arg("sol.cpp").env("PATH", installed);
    let outcome = run_tool(&mut by_its_path);
    assert_eq!(outcome.2, "");
    assert!(!assert_passes(outcome).contains("note"));
}

#[test]
fn a_compiler_is_refused_and_nothing_is_saved() {
    let folder = set_up();
    let files = files_in(&folder);
    for command in [
        "g++ sol.cpp",
        "g++",
        "gnu",
        "x86_64-linux-gnu-g++-12 -O2 sol.cpp",
        "clang++-14",
        "venv/gcc a.c",
    ] {
        let (status, _, errors) = judged(&folder, command);
        assert_eq!((status, files_in(&folder)), (2, files), "{command}");
        assert_says(&errors, &["is a compiler, not a solution\nhint: give the source file alone"]);
    }
}

#[test]
fn shell_syntax_is_said_to_be_plain_text() {
    let folder = set_up();
    for (command, word, status) in [
        ("runner && ./sol", "&&", 0),
        ("./sol 2>/dev/null", "2>/dev/null", 0),
        ("runner; ./sol", "runner;", 2),
        ("cd venv && ../sol", "&&", 2),
        ("DEBUG=0 ./sol", "DEBUG=0", 2),
        ("~/sol", "~/sol", 2),
    ] {
        let outcome = judged(&folder, command);
        assert_eq!(outcome.0, status, "{command}");
        let note = format!("note: no shell reads the command, so {word:?} is plain text; sh -c ");
        assert_says(&outcome.2, &[&note]);
    }
}
