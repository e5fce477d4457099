//! Finds the Python to run a file with.

use std::ffi::OsString;
use std::path::Path;

use crate::program::shebang::Shebang;
use crate::program::{executable, locate, recipe, words};
use crate::support::progress;

/// On Windows, `python3` is often missing, or a stub that only points to the Store.
const USUAL: &[&str] =
    if cfg!(windows) { &["python3", "py -3", "python"] } else { &["python3", "python"] };

pub struct Python {
    /// As a user would type it.
    pub command: Vec<OsString>,
    /// From the `#!` line.
    options: Vec<OsString>,
    pub is_version_2: bool,
}

impl Python {
    /// The one on the `#!` line of `source`, and failing that the usual one.
    pub fn for_the_file(source: &Path) -> Result<Python, String> {
        let Asked { program, name, options } = match Asked::by(source) {
            // In a file that cannot run by itself, such a line is a habit and not a choice.
            Some(asked) if executable::is_allowed(source) || !USUAL.contains(&&*asked.name) => {
                asked
            }
            _ => return Python::usual(),
        };
        let mut programs = vec![&*program, &*name];
        if name.starts_with("pypy") {
            programs.push("pypy3");
        }
        if let Some(python) = programs.iter().find_map(|&it| Python::working(vec![it.into()])) {
            return Ok(Python { options, ..python });
        }
        let python = Python::usual()?;
        let used = words::join(&python.command);
        progress::complain(&format!("note: cannot run {program:?} from the #! line; using {used}"));
        Ok(python)
    }

    /// The command for each case. It leaves out any launcher, such as a version manager's shim,
    /// which can double the cost of a start.
    pub fn to_run(&self) -> Vec<OsString> {
        let printed = recipe::ask(&self.command, "-c 'import sys; print(sys.executable)'");
        let mut command = match printed.unwrap_or_default().lines().next() {
            Some(path) if Path::new(path).is_file() => vec![path.into()],
            _ => self.command.clone(),
        };
        command[0] = locate::as_a_path(&command[0]);
        [command, self.options.clone()].concat()
    }

    fn usual() -> Result<Python, String> {
        let mut working = USUAL.iter().filter_map(|line| Python::working(words::split(line)));
        let found = working.find(|python| !python.is_version_2);
        found.ok_or_else(|| format!("cannot find Python 3; tried {}", USUAL.join(", ")))
    }

    fn working(command: Vec<OsString>) -> Option<Python> {
        let is_version_2 = recipe::ask(&command, "--version")?.starts_with("Python 2");
        Some(Python { command, options: Vec::new(), is_version_2 })
    }
}

/// A Python that a `#!` line names.
pub struct Asked {
    program: String,
    /// Without its folder.
    name: String,
    options: Vec<OsString>,
}

impl Asked {
    pub fn by(source: &Path) -> Option<Asked> {
        let shebang = Shebang::of(source)?;
        let command = shebang.command();
        let (&program, options) = command.split_first()?;
        let name = program.rsplit(['/', '\\']).next()?;
        (name.starts_with("python") || name.starts_with("pypy")).then(|| Asked {
            program: program.into(),
            name: name.into(),
            options: options.iter().map(OsString::from).collect(),
        })
    }
}
