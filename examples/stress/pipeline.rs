//! The steps of a run, in order: search, reduce, report and check. A failure takes the same steps
//! whether its case is fresh or saved.

use std::path::Path;

use crate::cases::saved::{self, Saved};
use crate::cases::Origin;
use crate::judge::{Judge, Trial, Verdict};
use crate::program::built::Program;
use crate::report::passes::Records;
use crate::save::Files;
use crate::support::case::Case;
use crate::{check, progress, reduce, report, search};

/// Has the `judge` try its `program` on the cases saved in `folder`, and on the `fresh` ones. Do
/// they all pass? The error says why the solution cannot be run. The `warnings` may have scrolled
/// away, so they are printed again.
pub fn run(
    judge: &mut Judge,
    program: &Program,
    folder: &Path,
    fresh: impl Iterator<Item = (Origin, Case)>,
    seed: u64,
    warnings: &[String],
) -> Result<bool, String> {
    let mut saved = saved::load_all(folder);
    // A new failure is saved as soon as it is seen, so that Ctrl-C cannot lose it.
    let mut files = Files::new(folder);
    let mut records = Records::default();
    let save = |failure: &Trial| files.save(failure);
    let found = match search::run(judge, &mut saved, fresh, &mut records, save) {
        Ok(found) => found,
        Err(mut why) => {
            if let Ok(Some(name)) = files.name() {
                why += &format!("\nnote: a failure from before that is saved as {name}.in");
            }
            return Err(why);
        }
    };
    if found.is_none() {
        records.show_the_peaks();
    }
    warnings.iter().for_each(|warning| progress::say(warning));
    let (origin, failure) = match found {
        Some(found) => found,
        None => return Ok(true),
    };

    progress::say(&format!("{} on {}", failure.verdict.name(), origin.label(&failure.case)));
    judge.check_whether_input_is_read(&failure);

    let reduction = reduce::run(judge, &origin, failure, seed, |smaller| files.save(smaller));
    report::failure(judge, &reduction, files.name());
    if reduction.failure.is_over_a_limit() {
        records.show_the_count();
    }

    // The report comes first, so that nobody waits for the check or for the other saved cases.
    if let Some(diagnosis) = check::run(program, judge, &reduction.failure) {
        progress::say(&report::checks::describe(&diagnosis));
    }
    for Saved { file, case, verdict } in saved {
        if case == reduction.failure.case {
            progress::say(&format!("{file} still fails"));
            continue;
        }
        let n = case.n();
        let try_it = || Some(search::try_saved(judge, &case).ok()?.verdict);
        if let Some(verdict) = verdict.or_else(try_it).filter(|&it| it != Verdict::Accepted) {
            progress::say(&format!("{file} still fails too ({}, n = {n})", verdict.name()));
        }
    }
    if let Some(why) = &judge.cannot_run {
        progress::complain(&format!("note: {why}; the report is about the runs before that"));
    }
    Ok(false)
}
