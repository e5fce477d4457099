//! Notices an edit to the files that each run reads anew: a script, or a program that was given
//! ready built. A failure after such an edit would be blamed on an innocent input.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// An argument with one of these endings is code. Any other file may be one that the solution
/// writes, such as a log.
const CODE_ENDINGS: &[&str] = &[
    "py", "js", "mjs", "ts", "rb", "pl", "php", "lua", "jl", "sh", "go", "hs", "java", "jar",
    "kts", "dll", "exe",
];

pub struct Sources {
    files: Vec<Source>,
}

struct Source {
    path: PathBuf,
    stamp: Option<(SystemTime, u64)>,
    contents: Vec<u8>,
}

impl Sources {
    /// Takes note of the program in `command`, the code in its arguments, and Python's imports.
    pub fn of(command: &[OsString]) -> Sources {
        let arguments = command[1..].iter().map(PathBuf::from).filter(|path| is_code(path));
        let mut paths: Vec<_> = arguments.chain([PathBuf::from(&command[0])]).collect();
        paths.extend(paths.iter().flat_map(|path| python_imports(path)).collect::<Vec<_>>());
        let read = |path: PathBuf| {
            Some(Source { stamp: stamp(&path), contents: fs::read(&path).ok()?, path })
        };
        Sources { files: paths.into_iter().filter_map(read).collect() }
    }

    /// Has a file been written since the last call? The error says that it has also changed.
    pub fn were_written(&mut self) -> Result<bool, String> {
        let mut were_written = false;
        for source in &mut self.files {
            let stamp = stamp(&source.path);
            if stamp != source.stamp {
                if fs::read(&source.path).ok().as_ref() != Some(&source.contents) {
                    return Err(format!("{:?} changed during the run", source.path));
                }
                source.stamp = stamp;
                were_written = true;
            }
        }
        Ok(were_written)
    }
}

/// The time of the last write, and the length. They cost far less to read than the contents.
fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

fn is_code(path: &Path) -> bool {
    path.is_file() && CODE_ENDINGS.iter().any(|ending| path.extension() == Some(ending.as_ref()))
}

/// The files beside a `.py` file that its import lines may name.
fn python_imports(path: &Path) -> Vec<PathBuf> {
    if path.extension() != Some("py".as_ref()) {
        return Vec::new();
    }
    let text = String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned();
    let is_an_import =
        |line: &&str| matches!(line.split_whitespace().next(), Some("import" | "from"));
    let names = text.lines().filter(is_an_import).flat_map(|line| line.split([' ', ',', ';']));
    names.map(|name| path.with_file_name(format!("{name}.py"))).filter(|it| it.is_file()).collect()
}
