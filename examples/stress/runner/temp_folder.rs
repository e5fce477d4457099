//! A private temporary folder, which is removed when dropped.

use std::fs::{self, DirBuilder};
use std::path::PathBuf;
use std::time::{SystemTime, UNIX_EPOCH};
use std::{env, process};

pub struct Folder {
    /// The number in the name of the folder. With it, the supervisor can find the folder too.
    pub number: u64,
}

impl Folder {
    pub fn create() -> Result<Folder, String> {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let number = u64::from(process::id()) * 1_000_000 + u64::from(now.subsec_micros());
        let path = path(number);
        let builder = &mut DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(builder, 0o700);
        builder.create(&path).map_err(|cause| format!("cannot create {path:?}: {cause}"))?;
        Ok(Folder { number })
    }

    pub fn path(&self) -> PathBuf {
        path(self.number)
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.path().join(name)
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(self.path());
    }
}

fn path(number: u64) -> PathBuf {
    env::temp_dir().join(format!("case-for-a-flight-stress-{number}"))
}
