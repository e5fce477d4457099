//! Finds the Python to run a file with.

use std::ffi::OsString;
use std::path::Path;

use crate::program::shebang::Shebang;
use crate::program::{executable, toolchain, words};
use crate::progress;

/// The usual commands for Python 3. On Windows, `python3` is often missing, or a stub that only
/// points to the Store.
const COMMANDS: &[&str] =
    if cfg!(windows) { &["python3", "py -3", "python"] } else { &["python3", "python"] };

pub struct Python {
    /// What comes before the name of the file.
    pub command: Vec<OsString>,
    /// The options from the `#!` line. `command` already has them.
    pub options: Vec<OsString>,
    /// The name and the version, such as `Python 3.11.2`.
    pub version: String,
}

impl Python {
    /// The Python 3 that a user would type the name of.
    pub fn find_default() -> Result<Python, String> {
        let mut working =
            COMMANDS.iter().filter_map(|line| Self::ask_version(words::split(line), &[]));
        let found = working.find(|python| !python.is_version_2());
        found.ok_or_else(|| format!("cannot find Python 3; tried {}", COMMANDS.join(", ")))
    }

    /// The Python on the `#!` line of `source`, if the line chooses one and that works.
    pub fn named_by(source: &Path) -> Option<Python> {
        let shebang = Shebang::of(source)?;
        let name = python_name(&shebang)?;
        let meant = shebang.intended_command();
        let (program, options) = meant.split_first()?;

        let mut commands = Vec::new();
        if executable::may_run(source) {
            commands.push(shebang.system_command());
        } else if COMMANDS.contains(&&*name) {
            // In a file that cannot run by itself, such a line is a habit and not a choice.
            return None;
        }
        let mut programs = vec![program.clone(), name.clone().into()];
        if name.starts_with("pypy") {
            programs.push("pypy3".into());
        }
        commands.extend(programs.into_iter().map(|program| [&[program], options].concat()));

        let found = commands.iter().find_map(|command| Self::ask_version(command.clone(), options));
        if found.as_ref().map_or(true, |python| python.command != commands[0]) {
            let written = words::join(&commands[0]);
            progress::complain(&format!(
                "note: cannot run {written} from the #! line, so another Python is used"
            ));
        }
        found
    }

    pub fn is_version_2(&self) -> bool {
        self.version.starts_with("Python 2")
    }

    /// Asks `command` for its version. Gives `None` if it does not work.
    fn ask_version(command: Vec<OsString>, options: &[OsString]) -> Option<Python> {
        let printed = toolchain::ask(&command, "--version")?;
        let number = printed.lines().find_map(|line| line.strip_prefix("Python "));
        let number = number.and_then(|rest| rest.split_whitespace().next());
        let version = format!("Python {}", number.unwrap_or("of unknown version"));
        Some(Python { command, options: options.to_vec(), version })
    }
}

/// The program on a `#!` line, without its folder, if it is a Python.
pub fn python_name(shebang: &Shebang) -> Option<String> {
    let command = shebang.intended_command();
    let name = command.first()?.to_str()?.rsplit(['/', '\\']).next()?;
    (name.starts_with("python") || name.starts_with("pypy")).then(|| name.into())
}
