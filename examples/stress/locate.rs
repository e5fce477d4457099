//! Finds the file that a word names, and tells whether it can be run as it is.

use std::env;
use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Where a shell would find `name`, if it is a bare name.
pub fn on_path(name: &OsStr) -> Option<PathBuf> {
    if Path::new(name).file_name() != Some(name) {
        return None;
    }
    let folders = env::var_os("PATH").unwrap_or_else(|| "/bin:/usr/bin".into());
    let name = [name, env::consts::EXE_SUFFIX.as_ref()].join(OsStr::new(""));
    env::split_paths(&folders).map(|folder| folder.join(&name)).find(|path| may_execute(path))
}

/// The file `name`, as a path that cannot be taken for an option or looked for elsewhere.
pub fn here(name: &OsStr) -> Option<PathBuf> {
    let path = Path::new(name);
    Some(Path::new(".").join(path.strip_prefix(".").unwrap_or(path))).filter(|_| path.is_file())
}

/// Permission is not enough: on a Windows drive or a memory stick, every file has it.
pub fn runs_by_itself(path: &Path) -> bool {
    let mut start = Vec::new();
    let read = File::open(path).and_then(|file| file.take(4).read_to_end(&mut start));
    // `#![` starts a Rust file, not a script.
    let script = start.starts_with(b"#!") && !start.starts_with(b"#![");
    cfg!(unix) && may_execute(path) && (script || start.starts_with(b"\x7FELF") || read.is_err())
}

#[cfg(unix)]
pub fn may_execute(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    path.metadata().map_or(false, |it| it.is_file() && it.permissions().mode() & 0o111 != 0)
}

#[cfg(not(unix))]
pub fn may_execute(path: &Path) -> bool {
    path.is_file()
}
