//! Builds a source file as a judge would.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::folder::Folder;
use crate::support::progress;
use crate::{locate, words};

/// The command that builds a solution, if it needs one, and the command that runs it.
pub struct Recipe {
    pub build: Option<Vec<OsString>>,
    pub run: Vec<OsString>,
}

/// Gives `None` if the file's ending is not that of a known language.
pub fn recipe(source: &Path, folder: &Folder) -> Option<Recipe> {
    let program = folder.file("solution").with_extension(env::consts::EXE_EXTENSION);
    let compiled = |command: &[Vec<OsString>]| {
        let files = vec![source.into(), "-o".into(), program.clone().into()];
        Recipe {
            build: Some([command.concat(), files].concat()),
            run: vec![program.clone().into()],
        }
    };
    match source.extension()?.to_str()? {
        "cpp" | "cc" | "cxx" | "c++" | "C" | "CPP" => Some(compiled(&[
            variable("CXX", "g++"),
            words::split("-O2 -DONLINE_JUDGE"),
            variable("CXXFLAGS", ""),
        ])),
        // Left to itself, rustc names the crate after the file, and refuses most punctuation.
        "rs" => Some(compiled(&[words::split("rustc -O --edition 2021 --crate-name solution")])),
        "py" => Some(python(source, folder)),
        _ => None,
    }
}

/// The build only checks the syntax. Its output goes to our folder, and not beside the source.
fn python(source: &Path, folder: &Folder) -> Recipe {
    let python = locate::on_path("python3".as_ref()).map_or("python3".into(), OsString::from);
    let mut cache = OsString::from("pycache_prefix=");
    cache.push(folder.file("cache"));
    let check = [words::split("python3 -B -X"), vec![cache], words::split("-m py_compile")];
    Recipe {
        build: Some([check.concat(), vec![source.into()]].concat()),
        run: vec![python, source.into()],
    }
}

/// The words of an environment variable, or of `default` if it has none.
fn variable(name: &str, default: &str) -> Vec<OsString> {
    let text = env::var(name).ok().filter(|text| !text.trim().is_empty());
    words::split(text.as_deref().unwrap_or(default))
}

/// The compiler's messages go straight to the user.
pub fn build(command: &[OsString]) -> Result<(), String> {
    progress::say(&format!("building: {}", words::join(command)));
    let status = Command::new(&command[0]).args(&command[1..]).stdin(Stdio::null()).status();
    match status {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(format!("the solution does not compile ({status})")),
        Err(cause) => Err(format!("cannot run the compiler {:?}: {cause}", command[0])),
    }
}
