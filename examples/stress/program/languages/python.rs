//! Python: finding an interpreter that works, and checking the source before any case is run.

use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::str;

use crate::program::recipe::{self, Job, Recipe};
use crate::program::{locate, words};

/// On Windows, `python3` is often missing, or a stub that only points to the Store.
const INTERPRETERS: &[&str] =
    if cfg!(windows) { &["python3", "py -3", "python"] } else { &["python3", "python"] };

pub fn recipe(job: &Job) -> Result<Recipe, String> {
    let python = interpreter()?;
    let source = job.source.to_owned();

    // The compiled file goes to our folder, and not beside the source.
    let mut cache = OsString::from("pycache_prefix=");
    cache.push(job.folder.file("cache"));
    let mut check = python.clone();
    check.extend(["-B".into(), "-X".into(), cache]);
    check.extend(["-m".into(), "py_compile".into(), source.clone().into()]);

    let mut run = without_a_launcher(python);
    run.push(source.clone().into());
    Ok(Recipe::new(run, move || recipe::compile(&check).and_then(|()| check_encoding(&source))))
}

fn interpreter() -> Result<Vec<OsString>, String> {
    let works = |python: &Vec<OsString>| {
        recipe::ask(python, "--version").map_or(false, |version| !version.starts_with("Python 2"))
    };
    let found = INTERPRETERS.iter().map(|line| words::split(line)).find(works);
    found.ok_or_else(|| format!("cannot find Python 3; tried {}", INTERPRETERS.join(", ")))
}

/// A launcher, such as a version manager's shim, can double the cost of each start.
fn without_a_launcher(mut python: Vec<OsString>) -> Vec<OsString> {
    let answer = recipe::ask(&python, "-c 'import sys; print(sys.executable)'").unwrap_or_default();
    match answer.lines().next().filter(|path| Path::new(path).is_file()) {
        Some(path) => vec![path.into()],
        None => {
            python[0] = locate::as_a_path(&python[0]);
            python
        }
    }
}

/// Python runs only UTF-8, unless the file names its encoding. `py_compile` overlooks comments.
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
            return Err(recipe::does_not_compile(&why));
        }
    }
    Ok(())
}
