//! Keeps a failing input in the current folder.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

/// Writes `stress-N.in` and `.out`, for the first N with neither taken, and gives `stress-N`.
pub fn save(input: &str, answer: u64) -> io::Result<String> {
    let taken =
        |name: &str, ending| Path::new(name).with_extension(ending).symlink_metadata().is_ok();
    let mut names = (1_u64..).map(|number| format!("stress-{number}"));
    let name = names.find(|name| !taken(name, "in") && !taken(name, "out")).expect("numbers go on");
    for (ending, text) in [("in", input), ("out", &format!("{answer}\n"))] {
        let mut file =
            File::options().write(true).create_new(true).open(format!("{name}.{ending}"))?;
        file.write_all(text.as_bytes())?;
    }
    Ok(name)
}
