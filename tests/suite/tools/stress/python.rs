//! Python source files.

use super::sources::{assert_does_not_compile, judged_text, text_of};
use super::{assert_passes, assert_says};

fn right() -> String {
    text_of("tests/solutions/right/plain.py")
}

#[test]
#[ignore = "needs python3"]
fn python_is_checked_and_run() {
    assert_passes(judged_text("my $ol.py", right(), &[]));
    let errors = assert_does_not_compile(judged_text("broken.py", "print 14\n", &[]));
    assert_says(&errors, &["SyntaxError"]);
}

#[cfg(unix)]
#[test]
#[ignore = "needs python3"]
fn an_executable_file_runs_whatever_is_wrong_with_its_first_line() {
    let folder = crate::helpers::harness::scratch("stress-first-line");
    for text in [
        format!("#!/usr/bin/env python3\n{}", right()).replace('\n', "\r\n"),
        format!("#!/usr/bin/env python3 -u\n{}", right()),
        format!("#!/no/such/python\n{}", right()),
        format!("#!/usr/bin/env no-such-python\n{}", right()),
    ] {
        super::write_executable(&folder.join("sol.py"), &text);
        assert_passes(super::sources::judged(&folder, "./sol.py", &[]));
    }
}

#[test]
#[ignore = "needs python3"]
fn a_source_that_python_cannot_decode_is_a_compile_error() {
    let starting =
        |start: &[u8]| judged_text("coded.py", [start, right().as_bytes()].concat(), &[]);
    let errors = assert_does_not_compile(starting(b"\n# caf\xE9\n"));
    assert_says(&errors, &["line 2 is not UTF-8"]);
    assert_does_not_compile(starting(b"x = 1\n# coding: latin-1\n# caf\xE9\n"));
    assert_does_not_compile(starting(b"# coding: ascii\n# caf\xE9\n"));
    assert_passes(starting(b"#!/usr/bin/python3\n# -*- coding: latin-1 -*-\n# caf\xE9\n"));
}

#[test]
#[ignore = "needs python3"]
fn an_exception_in_a_thread_is_not_blamed_on_stdin() {
    let source = "import threading\nthreading.Thread(target=lambda: input()[99]).start()\n";
    let (_, report, _) = judged_text("thread.py", source, &[]);
    assert_says(&report, &["IndexError", "hint: there is no output: look at the stderr above"]);
    assert!(!report.contains("stdin"), "{report}");
}

/// Such as a version manager's shim with no version chosen.
#[cfg(unix)]
#[test]
fn an_interpreter_that_does_not_work_is_passed_over() {
    let folder = crate::helpers::harness::scratch("stress-shim");
    super::write_executable(&folder.join("python3"), "#!/bin/sh\nexit 127\n");
    super::write_executable(&folder.join("python"), "#!/bin/sh\necho Python 3\n");
    let path = [("PATH", folder.to_str().unwrap())];
    assert_says(&judged_text("shim.py", "", &path).1, &["building: python -B "]);

    super::write_executable(&folder.join("python"), "#!/bin/sh\necho Python 2.7 >&2\n");
    assert_says(&judged_text("shim.py", "", &path).2, &["error: cannot find Python 3"]);
}

#[cfg(unix)]
#[test]
#[ignore = "needs python3"]
fn a_shim_is_not_started_for_each_case() {
    let folder = crate::helpers::harness::scratch("stress-slow-shim");
    let path = std::env::var("PATH").unwrap();
    let shim =
        format!("#!/bin/sh\n[ $# = 1 ] && [ -f $1 ] && exit 1\nPATH='{path}' python3 \"$@\"\n");
    super::write_executable(&folder.join("python3"), &shim);
    assert_passes(judged_text("shimmed.py", right(), &[("PATH", folder.to_str().unwrap())]));
}

/// Each stand-in says, as its answer, which it is and what it was given.
#[cfg(unix)]
#[test]
fn the_first_line_chooses_the_interpreter_if_that_is_installed() {
    let folder = crate::helpers::harness::scratch("stress-pypy");
    for (name, version) in [("python3", 3), ("pypy3", 3), ("python2", 2)] {
        let cases = format!("--version) echo Python {version};; -c) ;; -B) [ {version} = 3 ];;");
        let script = format!("#!/bin/sh\ncase $1 in {cases} *) echo {name} $*;; esac\n");
        super::write_executable(&folder.join(name), &script);
    }
    let missing = "note: cannot run \"pypy3.99\" from the #! line; using python3\n";
    let judged = |line: &str| {
        judged_text("chosen.py", format!("{line}\n"), &[("PATH", folder.to_str().unwrap())])
    };
    for (line, command) in [
        ("#!/usr/bin/env pypy3", "pypy3"),
        ("#! /no/such/pypy3 -O\r", "pypy3 -O"),
        ("#!/usr/bin/env -S pypy -u", "pypy3 -u"),
        ("#!/usr/bin/env python2", "python2"),
        ("#!/usr/bin/python3", "python3"),
        ("# pypy3", "python3"),
    ] {
        let (_, report, errors) = judged(line);
        assert_says(&report, &[&format!("your output:\n  {command} ./chosen.py\n")]);
        assert_eq!(errors, "", "{line}");
    }
    std::fs::remove_file(folder.join("pypy3")).unwrap();
    let (_, report, errors) = judged("#!/usr/bin/env pypy3.99");
    assert_says(&report, &["your output:\n  python3 ./chosen.py\n"]);
    assert_eq!(errors, missing);
}

#[test]
#[ignore = "needs python3"]
fn the_check_imports_nothing_from_the_current_folder() {
    let folder = crate::helpers::harness::scratch("stress-shadowed");
    std::fs::write(folder.join("sol.py"), right()).unwrap();
    for name in ["re.py", "argparse.py", "py_compile.py"] {
        std::fs::write(folder.join(name), "raise SystemExit(1)").unwrap();
    }
    assert_passes(super::sources::judged(&folder, "sol.py", &[]));
}
