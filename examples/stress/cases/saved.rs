//! Reads the failing inputs that earlier runs have kept in the current folder.

use std::fs::{self, File};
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
