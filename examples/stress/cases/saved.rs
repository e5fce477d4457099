//! Reads the failing inputs that earlier runs have kept in a folder.

use std::fs::{self, File};
use std::path::Path;

use crate::cases::MOST_SEATS_SHOWN;
use crate::judge::Verdict;
use crate::solution::cpu;
use crate::support::case::Case;
use crate::{progress, reference};

pub struct Saved {
    pub file: String,
    pub case: Case,
    /// The verdict of this run on the case, once it has been tried.
    pub verdict: Option<Verdict>,
}

/// The most seats that a failure may have, to be worth a new file beside this saved `case`.
/// It must be a quarter smaller, or every run would shave off a few seats and add a file.
/// Nothing beats a case that fits on the screen.
pub fn seats_to_beat(case: &Case) -> u32 {
    if case.n() <= MOST_SEATS_SHOWN {
        0
    } else {
        case.n() / 4 * 3
    }
}

/// Every valid `stress-N.in`, from the fewest seats to the most.
pub fn load_all(folder: &Path) -> Vec<Saved> {
    let mut all = Vec::new();
    for file in list_files(folder) {
        match load(&folder.join(&file)) {
            Ok(Some(case)) => all.push(Saved { file, case, verdict: None }),
            Ok(None) => {}
            Err(cause) => progress::complain(&format!("warning: skipping {file}: {cause}")),
        }
    }
    all.sort_by_key(|saved| saved.case.n());
    all
}

/// The name of each `stress-N.in`, in the order of N.
fn list_files(folder: &Path) -> Vec<String> {
    let number = |name: &str| -> Option<u64> {
        name.strip_prefix("stress-")?.strip_suffix(".in")?.parse().ok()
    };
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    let mut numbered: Vec<_> = names.filter_map(|name| Some((number(&name)?, name))).collect();
    numbered.sort();
    numbered.into_iter().map(|(_, name)| name).collect()
}

/// The input in a file, or why a judge would never give it. An empty file holds no case: it is
/// only a name that some run has claimed.
fn load(path: &Path) -> Result<Option<Case>, String> {
    let metadata = path.metadata().ok().filter(|it| it.is_file()).ok_or("it is not a file")?;
    if metadata.len() == 0 {
        return Ok(None);
    }
    let file = File::open(path).map_err(|cause| cause.to_string())?;
    let (case, has_surplus) = reference::read(file, cpu::parser())?;
    if has_surplus {
        return Err("it goes on after the last order".into());
    }
    if !case.obeys_the_statement() {
        return Err("it is outside the statement's limits".into());
    }
    Ok(Some(case))
}
