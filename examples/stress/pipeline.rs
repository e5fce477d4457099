//! The one path of every failure, fresh or saved: it is announced, shrunk, saved and explained.

use std::path::Path;

use crate::cases::saved::Saved;
use crate::cases::Origin;
use crate::judge::{Judge, Verdict};
use crate::save::Files;
use crate::search::Found;
use crate::{progress, reduce, report};

/// Hands back a failure. `saved` holds the cases that earlier runs have left in `folder`.
pub fn run(judge: &mut Judge, (origin, failure): Found, saved: &[Saved], folder: &Path, seed: u64) {
    let mut files = Files::new(folder);
    // From the moment that a failure is announced, Ctrl-C cannot lose it.
    if !matches!(origin, Origin::Saved { .. }) {
        files.save(&failure);
    }
    progress::say(&format!("{} on {}", failure.verdict.name(), origin.label(&failure.case)));
    judge.check_whether_input_is_read(&failure);

    let reduction = reduce::run(judge, &origin, failure, seed, |smaller| files.save(smaller));
    report::failure(judge, &reduction, files.name());

    // The report comes first, so that the user need not wait for the other saved cases.
    for Saved { file, case, verdict } in saved {
        if *case == reduction.failure.case {
            progress::say(&format!("{file} still fails"));
            continue;
        }
        let try_it = || Some(judge.try_once(case.clone()).ok()?.verdict);
        if let Some(verdict) = verdict.or_else(try_it).filter(|&it| it != Verdict::Accepted) {
            let n = case.n();
            progress::say(&format!("{file} still fails too ({}, n = {n})", verdict.name()));
        }
    }
    if let Some(fault) = &judge.fault {
        progress::complain(&format!("note: {fault}; the report is about the runs before that"));
    }
}
