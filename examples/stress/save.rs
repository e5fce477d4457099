//! Writes the one failure of a run to a folder, and replaces it as better ones are found.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::{io, process};

use crate::judge::Trial;
use crate::runner::platform;

pub struct Files<'a> {
    folder: &'a Path,
    /// `stress-N`, once this run has made `stress-N.in`. No other file is ever replaced.
    name: Option<String>,
    /// Why the latest failure is not the one in the files.
    error: Option<io::Error>,
}

impl<'a> Files<'a> {
    pub fn new(folder: &'a Path) -> Files<'a> {
        Files { folder, name: None, error: None }
    }

    /// Puts `failure` in the files, in place of what this run has saved before.
    pub fn save(&mut self, failure: &Trial) {
        let texts = [failure.case.text(), format!("{}\n", failure.expected)];
        let drafts = self.paths(&format!(".stress-draft-{}", process::id()));
        self.error = platform::uninterrupted(|| {
            let error = self.write(&texts, &drafts).err();
            // Only a write that has failed leaves any.
            drafts.iter().for_each(|draft| drop(fs::remove_file(draft)));
            error
        });
    }

    /// The `stress-N` that holds the latest failure, if one was to be saved.
    pub fn name(self) -> io::Result<Option<String>> {
        self.error.map_or(Ok(self.name), Err)
    }

    /// Writes the input and its answer. Both drafts are written first, so that a full disk leaves
    /// the folder as it was. Even if the tool is killed between two steps, no `.out` stands beside
    /// an input that is not its own.
    fn write(&mut self, texts: &[String; 2], drafts: &[PathBuf; 2]) -> io::Result<()> {
        drafts.iter().zip(texts).try_for_each(|(draft, text)| fs::write(draft, text))?;
        let name = self.name.clone().map_or_else(|| self.claim_a_name(), Ok)?;
        let [input, answer] = self.paths(&name);
        self.name = Some(name);
        // The first time, there is no answer to remove.
        let _ = fs::remove_file(&answer);
        fs::rename(&drafts[0], input)?;
        fs::rename(&drafts[1], answer)
    }

    /// Makes an empty `stress-N.in`, for the first N with neither file taken.
    fn claim_a_name(&self) -> io::Result<String> {
        let is_free =
            |name: &String| self.paths(name).iter().all(|it| it.symlink_metadata().is_err());
        let mut names = (1_u64..).map(|number| format!("stress-{number}"));
        let name = names.find(is_free).expect("the numbers go on");
        File::options().write(true).create_new(true).open(&self.paths(&name)[0])?;
        Ok(name)
    }

    /// The paths of an input and of its answer.
    fn paths(&self, name: &str) -> [PathBuf; 2] {
        ["in", "out"].map(|ending| self.folder.join(format!("{name}.{ending}")))
    }
}
