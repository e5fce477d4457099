//! How a solution is to be built and run.

use std::ffi::OsString;
use std::path::Path;

use crate::program::built::Kind;
use crate::runner::temp_folder::Folder;
use crate::runner::Limits;

/// A source file to build. Whatever the build makes goes into `folder`.
pub struct Job<'a> {
    pub source: &'a Path,
    pub folder: &'a Folder,
    pub limits: Limits,
}

pub struct Recipe {
    /// Does whatever must come before the first run. Its error is for the user.
    pub build: Box<dyn FnOnce() -> Result<Kind, String>>,
    pub run: Vec<OsString>,
    /// What to try if `run` does not start.
    pub advice: Option<String>,
    /// Says that what is run may not be what the user meant.
    pub warning: Option<String>,
}

impl Recipe {
    pub fn new(
        run: Vec<OsString>,
        build: impl FnOnce() -> Result<Kind, String> + 'static,
    ) -> Recipe {
        Recipe { build: Box::new(build), run, advice: None, warning: None }
    }
}
