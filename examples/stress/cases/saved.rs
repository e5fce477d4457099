//! The failing inputs that are kept in the current folder, as `stress-N.in` and `stress-N.out`.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use crate::reference;
use crate::solution::cpu;
use crate::support::case::Case;

/// The name of each `stress-N.in`, in the order of N.
pub fn names() -> Vec<String> {
    let number = |name: &str| -> Option<u64> {
        name.strip_prefix("stress-")?.strip_suffix(".in")?.parse().ok()
    };
    let entries = fs::read_dir(".").into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    let mut numbered: Vec<_> = names.filter_map(|name| Some((number(&name)?, name))).collect();
    numbered.sort();
    numbered.into_iter().map(|(_, name)| name).collect()
}

/// The input in a file, or why a judge would never give it.
pub fn load(name: &str) -> Result<Case, String> {
    if !Path::new(name).is_file() {
        return Err("it is not a file".into());
    }
    let file = File::open(name).map_err(|cause| cause.to_string())?;
    let (case, has_surplus) = reference::read(file, cpu::parser())?;
    if has_surplus {
        return Err("it goes on after the last order".into());
    }
    if !case.obeys_the_statement() {
        return Err("it is outside the statement's limits".into());
    }
    Ok(case)
}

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
