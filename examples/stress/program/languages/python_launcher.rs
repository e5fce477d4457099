//! Starts Python without its launcher, where that changes nothing else. A version manager's shim
//! can double the cost of a start, and shrinking is mostly starts.

use std::ffi::OsString;
use std::path::Path;

use crate::program::languages::python_finder::Python;
use crate::program::{locate, toolchain};

/// A script that prints Python's own executable, and then what a launcher may have set up for it.
/// That leaves out the variables that shells and version managers keep for themselves, and those
/// whose names a shell cannot hold.
const DESCRIBE: &str = "import sys; print(sys.executable); \
    print(sys.path, sorted(sys.modules), sys.flags, sys.warnoptions, sys.getrecursionlimit()); \
    print(getattr(sys, '_xoptions', 0), getattr(sys, 'orig_argv', [])[1:]); \
    del sys.path[0]; import os; print(os.getcwd()); \
    print(sorted((name, value) for name, value in os.environ.items() \
        if name.replace('_', '').isalnum() \
        and name not in ('_', 'SHLVL', 'PWD', 'OLDPWD', 'PATH') \
        and not name.startswith(('PYENV_', '_PYENV_', 'ASDF_', 'MISE_', '__MISE_')))); \
    print(os.name == 'posix' and [__import__('resource').getrlimit(kind) for kind in range(9)])";

/// The command to run a file with: Python's own executable if it describes itself in the same way
/// as through `python.command`, and otherwise that command.
pub fn bypass_if_harmless(python: &Python) -> Vec<OsString> {
    let mut plain = python.command.clone();
    plain[0] = locate::path_or_bare_name(&plain[0]);
    let description = describe(&plain);
    let executable = description.as_ref().and_then(|text| text.lines().next());
    let direct = executable
        .filter(|path| Path::new(path).is_file())
        .map(|path| [&[path.into()], &python.options[..]].concat());
    direct.filter(|direct| *direct == plain || describe(direct) == description).unwrap_or(plain)
}

fn describe(command: &[OsString]) -> Option<String> {
    toolchain::ask(&[command, &["-c".into(), DESCRIBE.into()]].concat(), "")
}
