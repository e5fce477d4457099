//! Writes the one failure of a run to the current folder, and replaces it as it shrinks.

use std::fs::{self, File};
use std::path::Path;
use std::{io, process};

use crate::judge::Trial;
use crate::runner::platform;

#[derive(Default)]
pub struct Files {
    /// `stress-N`, once this run has made `stress-N.in`. No other file is ever replaced.
    name: Option<String>,
    /// Why the latest failure is not the one in the files.
    fault: Option<io::Error>,
}

impl Files {
    pub fn save(&mut self, failure: &Trial) {
        let input = failure.case.text();
        self.fault = platform::uninterrupted(|| self.write(&input, failure.expected)).err();
    }

    /// The `stress-N` that holds the latest failure.
    pub fn name(self) -> io::Result<String> {
        self.fault.map_or(Ok(self.name.unwrap_or_default()), Err)
    }

    /// Even if the tool is killed between two steps, the input is whole, and no `.out` stands
    /// beside an input that is not its own.
    fn write(&mut self, input: &str, answer: u64) -> io::Result<()> {
        let name = match &self.name {
            Some(name) => name,
            None => self.name.insert(claim_a_name()?),
        };
        let out = format!("{name}.out");
        let draft = format!(".{name}.{}", process::id());
        let replaced = fs::write(&draft, input).and_then(|()| {
            // The first time, there is none.
            let _ = fs::remove_file(&out);
            fs::rename(&draft, format!("{name}.in"))
        });
        if replaced.is_err() {
            let _ = fs::remove_file(&draft);
        }
        replaced.and_then(|()| fs::write(out, format!("{answer}\n")))
    }
}

/// Makes `stress-N.in`, for the first N with neither file taken.
fn claim_a_name() -> io::Result<String> {
    let taken =
        |name: &str, ending| Path::new(name).with_extension(ending).symlink_metadata().is_ok();
    let mut names = (1_u64..).map(|number| format!("stress-{number}"));
    let name = names.find(|name| !taken(name, "in") && !taken(name, "out")).expect("numbers go on");
    File::options().write(true).create_new(true).open(format!("{name}.in"))?;
    Ok(name)
}
