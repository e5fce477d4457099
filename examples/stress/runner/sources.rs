//! Notices an edit to the files that each run reads anew: a script, or a program that was given
//! ready built. A failure after such an edit would be blamed on an innocent input. The check
//! watches a compiled source in the same way, since it builds that once more.

use std::collections::hash_map::DefaultHasher;
use std::ffi::OsString;
use std::fs::File;
use std::hash::Hasher;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// An argument with one of these endings is a source or a script. Any other file may be one that
/// the command writes, such as a log or the output of a build.
const ENDINGS: &str = "c cc cpp cxx rs java py js mjs ts rb pl php lua jl sh go hs kts";

pub struct Sources {
    files: Vec<Source>,
    is_first_run: bool,
}

/// A file, and what it held when it was noted.
#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    stamp: Option<(SystemTime, u64)>,
    hash: Option<u64>,
}

impl Source {
    pub fn new(path: PathBuf) -> Source {
        Source { stamp: stamp(&path), hash: hash(&path), path }
    }

    pub fn require_unchanged(&self) -> Result<(), String> {
        if hash(&self.path) == self.hash {
            Ok(())
        } else {
            Err(format!("{:?} changed during the run", self.path))
        }
    }
}

impl Sources {
    /// Watches an `executable`, and the sources and scripts among its `arguments`.
    pub fn of(executable: Source, arguments: &[OsString]) -> Sources {
        let scripts = arguments.iter().map(PathBuf::from).filter(|path| is_a_source(path));
        let files = scripts.map(Source::new).chain([executable]);
        Sources { files: files.filter(|file| file.path.is_file()).collect(), is_first_run: true }
    }

    /// Was a file written during the latest run? The error says that its text has changed too, and
    /// comes again after each later run.
    pub fn were_written(&mut self) -> Result<bool, String> {
        let was_written = |source: &Source| stamp(&source.path) != source.stamp;
        let were_written = self.files.iter().any(was_written);
        if self.is_first_run {
            // What the first run has written is the output of a build, whatever its ending.
            self.files.retain(|source| !was_written(source));
            self.is_first_run = false;
        }
        for source in self.files.iter_mut().filter(|source| was_written(source)) {
            let stamp = stamp(&source.path);
            source.require_unchanged()?;
            source.stamp = stamp;
        }
        Ok(were_written)
    }
}

fn is_a_source(path: &Path) -> bool {
    ENDINGS.split(' ').any(|ending| path.extension() == Some(ending.as_ref()))
}

/// The time of the last write, and the length. They cost far less to read than the contents.
fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

/// Hashes the contents a piece at a time, since a program may be huge.
fn hash(path: &Path) -> Option<u64> {
    // A pipe or a device may never end.
    if !path.is_file() {
        return None;
    }
    let mut file = File::open(path).ok()?;
    let mut hasher = DefaultHasher::new();
    let mut piece = [0; 1 << 16];
    while let length @ 1.. = file.read(&mut piece).ok()? {
        hasher.write(&piece[..length]);
    }
    Some(hasher.finish())
}
