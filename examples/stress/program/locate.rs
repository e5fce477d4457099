//! Finds the file that a word names, as the platform's shell would.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use crate::program::executable;

/// The file that a command starts with. `cmd` looks for a program in the current folder first, and
/// a Unix shell only on the PATH. Any other file here is the fallback.
pub fn find_command(name: &OsStr) -> Option<PathBuf> {
    let program_here =
        in_current_folder(name).filter(|path| cfg!(windows) && executable::may_run(path));
    program_here.or_else(|| on_path(name)).or_else(|| in_current_folder(name))
}

/// Gives the path of `name` on the PATH. If it is not there, gives `name`, so that running it
/// reports the usual error.
pub fn path_or_bare_name(name: &OsStr) -> OsString {
    on_path(name).map_or_else(|| name.into(), OsString::from)
}

/// The program on the PATH that `name` stands for, if it is a bare name.
pub fn on_path(name: &OsStr) -> Option<PathBuf> {
    if Path::new(name).file_name() != Some(name) {
        return None;
    }
    let folders = env::var_os("PATH").unwrap_or_else(|| "/bin:/usr/bin".into());
    let mut paths = env::split_paths(&folders).flat_map(|folder| spellings(folder.join(name)));
    paths.find(|path| executable::may_run(path))
}

/// The file `name`, as a path that cannot be taken for an option or looked for elsewhere.
pub fn in_current_folder(name: &OsStr) -> Option<PathBuf> {
    let path = spellings(name.into()).into_iter().find(|path| path.is_file())?;
    Some(Path::new(".").join(path.strip_prefix(".").unwrap_or(&path)))
}

/// The paths that `path` may mean, from the likeliest. On Windows `sol` means `sol.exe` or a batch
/// file, but `sol.cpp` is itself even beside `sol.cpp.exe`.
fn spellings(path: PathBuf) -> Vec<PathBuf> {
    if !cfg!(windows) {
        return vec![path];
    }
    let mut spellings = Vec::new();
    for ending in [".exe", ".bat", ".cmd"] {
        let mut program = path.clone().into_os_string();
        program.push(ending);
        spellings.push(program.into());
    }
    spellings.insert(if path.extension().is_some() { 0 } else { spellings.len() }, path);
    spellings
}
