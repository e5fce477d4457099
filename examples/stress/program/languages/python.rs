//! Python: the source is checked before any case is run.

use std::fs;
use std::path::Path;
use std::str;

use crate::program::attempt::Attempt;
use crate::program::built::{Kind, Program};
use crate::program::job::Job;
use crate::program::languages::python_finder::Python;
use crate::program::languages::python_launcher;
use crate::program::{toolchain, words};
use crate::progress;

/// A script, for any version of Python, that compiles the file that it is given. It writes no file,
/// and imports nothing from the current folder, which may have a `re.py` of its own.
const CHECK: &str = "import sys; sys.tracebacklimit = 0; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

pub fn build(job: &Job) -> Result<Program, String> {
    let (python, check) = choose_python(job.source)?;
    let mut run = python_launcher::bypass_if_harmless(&python);
    run.push(job.source.into());
    toolchain::announce_run(&format!("{} ({})", words::join(&run), python.version));
    check.show()?;
    if !python.is_version_2() {
        check_encoding(job.source)?;
    }
    Ok(Program::new(run, Kind::Other))
}

/// The Python that the `#!` line names, unless only the default one can compile the source. It
/// comes with its check of the source.
fn choose_python(source: &Path) -> Result<(Python, Attempt), String> {
    let check = |python: Python| {
        let arguments = ["-c".into(), CHECK.into(), source.into()];
        Attempt::run([&python.command[..], &arguments].concat()).map(|check| (python, check))
    };
    let (named, named_check) = match Python::named_by(source) {
        Some(named) => check(named)?,
        None => return check(Python::find_default()?),
    };
    if !named_check.succeeded() {
        let default = Python::find_default().and_then(check).ok();
        if let Some(default) = default.filter(|(_, check)| check.succeeded()) {
            let version = &named.version;
            let why = format!("the #! line names {version}, which cannot compile this file");
            progress::complain(&format!("note: {why}; using {}", words::join(&default.0.command)));
            return Ok(default);
        }
    }
    Ok((named, named_check))
}

/// Refuses a file that is not UTF-8 and names no other encoding, as Python 3 would. `CHECK` misses
/// that if the bad bytes are in a comment.
fn check_encoding(source: &Path) -> Result<(), String> {
    let bytes = fs::read(source).map_err(|cause| format!("cannot read {source:?}: {cause}"))?;
    if bytes.starts_with("\u{FEFF}".as_bytes()) {
        return Ok(());
    }
    let mut only_comments = true;
    for (number, line) in (1..).zip(bytes.split(|&byte| byte == b'\n')) {
        let text = String::from_utf8_lossy(line);
        only_comments &= text.trim().is_empty() || text.trim().starts_with('#');
        // The declaration of PEP 263, such as `# -*- coding: cp1251 -*-`.
        if number <= 2 && only_comments && (text.contains("coding:") || text.contains("coding=")) {
            return Ok(());
        }
        if str::from_utf8(line).is_err() {
            let why = format!("line {number} is not UTF-8; save the file as UTF-8");
            return Err(toolchain::does_not_compile(&why));
        }
    }
    Ok(())
}
