//! Python: the source is checked before any case is run.

use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::str;

use crate::program::languages::python_finder::Python;
use crate::program::recipe::{self, Job, Recipe};
use crate::program::words;

pub fn recipe(job: &Job) -> Result<Recipe, String> {
    let python = Python::for_the_file(job.source)?;
    let source = job.source.to_owned();
    let mut run = python.to_run();
    run.push(source.clone().into());
    if python.is_version_2 {
        // It has neither the options nor the rules of the checks below.
        return Ok(Recipe::new(run, || Ok(())));
    }

    // The compiled file goes to our folder, and not beside the source. With `-I`, the check
    // imports nothing from the current folder, which may have a `re.py` of its own.
    let mut cache = OsString::from("pycache_prefix=");
    cache.push(job.folder.file("cache"));
    let mut check = [python.command, words::split("-B -I -X")].concat();
    check.extend([cache, "-m".into(), "py_compile".into(), source.clone().into()]);
    Ok(Recipe::new(run, move || recipe::compile(&check).and_then(|()| check_encoding(&source))))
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
