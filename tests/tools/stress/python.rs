//! Python source files.

use std::fs;

use super::sources::{assert_does_not_compile, judged, judged_text};
use super::{assert_passes, assert_says};
use crate::common::harness::text_of;
use crate::common::scratch::scratch;
#[cfg(unix)]
use crate::{common::harness::Outcome, helpers::programs::write_executable};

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
    let folder = scratch();
    for text in [
        format!("#!/usr/bin/env python3\n{}", right()).replace('\n', "\r\n"),
        format!("#!/usr/bin/env python3 -u\n{}", right()),
        format!("#!/usr/bin/env python3  # a comment\n{}", right()),
        format!("#!/no/such/python\n{}", right()),
        format!("#!/usr/bin/env no-such-python\n{}", right()),
    ] {
        write_executable(&folder.join("sol.py"), &text);
        assert_passes(judged(&folder, "./sol.py", &[]));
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

/// Judges `text` as the file `name`. The PATH has only `programs`: shell scripts with their names.
/// They find the real PATH in `$REAL_PATH`.
#[cfg(unix)]
fn judged_with(programs: &[(&str, impl AsRef<str>)], name: &str, text: &str) -> Outcome {
    let real_path = std::env::var_os("PATH").unwrap_or_default();
    let variables = [("REAL_PATH", &*real_path.to_string_lossy())];
    super::sources::judged_with_scripts(programs, name, text, &variables)
}

/// Such as a version manager's shim with no version chosen.
#[cfg(unix)]
#[test]
fn an_interpreter_that_does_not_work_is_passed_over() {
    let judged =
        |python| judged_with(&[("python3", "exit 127"), ("python", python)], "shim.py", "");
    assert_says(&judged("echo Python 3").1, &["running: bin/python ./shim.py (Python 3)\n"]);
    assert_says(&judged("echo Python 2.7 >&2").2, &["error: cannot find Python 3"]);
}

#[cfg(unix)]
#[test]
#[ignore = "needs python3"]
fn a_shim_is_not_started_for_each_case() {
    let shim = r#"[ $# = 1 ] && [ -f $1 ] && exit 1; PATH=$REAL_PATH python3 "$@""#;
    assert_passes(judged_with(&[("python3", shim)], "shimmed.py", &right()));
}

/// Each wrapper does one thing for the solution, which fails without it.
#[cfg(unix)]
#[test]
#[ignore = "needs python3"]
fn a_launcher_that_does_anything_else_is_started_for_each_case() {
    for (setting, options, need) in [
        ("export PYTHONPATH=lib", "", "import sys; assert sys.path[1].endswith('/lib')"),
        ("export MODE=judge", "", "import os; os.environ['MODE']"),
        ("ulimit -n 99", "", "import resource as r; assert r.getrlimit(r.RLIMIT_NOFILE)[0] == 99"),
        ("", "-O", "assert False"),
        ("", "-X mode", "import sys; sys._xoptions['mode']"),
    ] {
        let wrapper = format!("{setting}\nPATH=$REAL_PATH python3 {options} \"$@\"");
        let source = format!("{need}\n{}", right());
        let report = assert_passes(judged_with(&[("python3", wrapper)], "wrapped.py", &source));
        assert_says(&report, &["running: bin/python3 ./wrapped.py (Python 3."]);
    }
}

#[cfg(unix)]
#[test]
#[ignore = "needs python3"]
fn a_first_line_that_works_is_read_by_the_system() {
    let folder = scratch();
    write_executable(&folder.join("python3"), "#!/bin/sh\nexec python3 \"$@\"\n");
    let needs_it = format!("import sys; assert sys._xoptions['mode'] == 'a b'\n{}", right());
    for line in [
        "#!/usr/bin/env -S python3 -X 'mode=a b' # a comment",
        "#!/usr/bin/env -S python3 -X mode=${MODE}",
        #[cfg(target_os = "linux")]
        "#!./python3 -Xmode=a b",
    ] {
        write_executable(&folder.join("sol.py"), format!("{line}\n{needs_it}"));
        let outcome = judged(&folder, "./sol.py", &[("MODE", "a b")]);
        assert_eq!(outcome.2, "", "{line}");
        assert_passes(outcome);
    }
}

/// Stand-ins for Python. Each says, as its answer, which it is and what it was given. Only those
/// for Python 3 compile a file with `modern` in its name.
#[cfg(unix)]
fn stand_ins() -> [(&'static str, String); 3] {
    [("python3", 3), ("pypy3", 3), ("python2", 2)].map(|(name, version)| {
        let script = format!(
            "case $* in *--version) echo Python {version};; \
            *compile*modern*) [ {version} = 3 ];; *'-c '*) ;; *) echo {name} $*;; esac"
        );
        (name, script)
    })
}

#[cfg(unix)]
#[test]
fn the_first_line_chooses_the_interpreter_if_that_is_installed() {
    let judged = |line: &str| judged_with(&stand_ins(), "chosen.py", &format!("{line}\n"));
    let note = |missing: &str| {
        format!("note: cannot run {missing} from the #! line, so another Python is used\n")
    };
    for (line, command, missing) in [
        ("#!/usr/bin/env pypy3", "pypy3", None),
        ("#!/usr/bin/env pypy3  # it's faster", "pypy3", None),
        ("#!/usr/bin/env -S 'pypy3' -W \"ignore\"", "pypy3 -W ignore", None),
        ("#! /no/such/pypy3 -O\r", "pypy3 -O", Some("/no/such/pypy3 -O")),
        ("#!/usr/bin/env -S pypy -u", "pypy3 -u", Some("pypy -u")),
        ("#!/usr/bin/env python2", "python2", None),
        ("#!/usr/bin/env python3.99", "python3", Some("python3.99")),
        ("#!/usr/bin/python3", "python3", None),
        ("# pypy3", "python3", None),
    ] {
        let (_, report, errors) = judged(line);
        let running = format!("running: bin/{command} ./chosen.py (Python ");
        assert_says(&report, &[&running, &format!("your output:\n  {command} ./chosen.py\n")]);
        assert_eq!(errors, missing.map(note).unwrap_or_default(), "{line}");
    }
}

#[cfg(unix)]
#[test]
fn a_stale_first_line_gives_way_to_a_python_that_compiles_the_file() {
    let (_, report, errors) = judged_with(&stand_ins(), "modern.py", "#!/usr/bin/env python2\n");
    assert_says(&report, &["your output:\n  python3 ./modern.py\n"]);
    let note = "note: the #! line names Python 2, which cannot compile this file; using python3\n";
    assert_eq!(errors, note);
}

#[test]
#[ignore = "needs python3"]
fn the_check_imports_nothing_from_the_current_folder() {
    let folder = scratch();
    fs::write(folder.join("sol.py"), right()).unwrap();
    for name in ["re.py", "argparse.py", "resource.py"] {
        fs::write(folder.join(name), "raise SystemExit(1)").unwrap();
    }
    assert_passes(judged(&folder, "sol.py", &[]));
}
