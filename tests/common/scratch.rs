//! A folder for one test. No other test has it, in this run or in one that goes on beside it.

use std::io::ErrorKind;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::{fs, thread};

/// The folder is removed when this is dropped, unless the test has failed.
pub struct Scratch(PathBuf);

/// Makes an empty folder. Its name has a space, so that no test comes to rely on a path with none.
pub fn scratch() -> Scratch {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    loop {
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("scratch {number}"));
        match fs::create_dir(&folder) {
            Ok(()) => return Scratch(folder),
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {}
            Err(cause) => panic!("cannot create {folder:?}: {cause}"),
        }
    }
}

impl Deref for Scratch {
    type Target = Path;

    fn deref(&self) -> &Path {
        &self.0
    }
}

impl AsRef<Path> for Scratch {
    fn as_ref(&self) -> &Path {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        if thread::panicking() {
            eprintln!("the test's files are kept in {:?}", self.0);
        } else {
            let _ = fs::remove_dir_all(&self.0);
        }
    }
}
