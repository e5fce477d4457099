//! What each language's build is given.

use std::path::Path;

use crate::runner::temp_folder::Folder;
use crate::runner::Limits;

/// A source file to build. Whatever the build makes goes into `folder`.
pub struct Job<'a> {
    pub source: &'a Path,
    pub folder: &'a Folder,
    pub limits: Limits,
}
