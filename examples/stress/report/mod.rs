//! What is said about a run.

pub mod checks;
mod excerpt;
mod failure;
mod hints;
pub mod passes;
mod route;
pub mod status;

use std::io;

use crate::cases::MOST_SEATS_SHOWN;
use crate::judge::reruns::Reruns;
use crate::judge::Judge;
use crate::progress;
use crate::reduce::Reduction;
use crate::support::case::Case;

/// Prints the report on a failure. `saved` is the `stress-N` that this run has put the failure in,
/// if it needed a new file.
pub fn failure(judge: &Judge, reduction: &Reduction, saved: io::Result<Option<String>>) {
    let Reduction { failure, found, ran_out_of_time, flakiness } = reduction;
    if failure.case != *found {
        let Case { m, k, p, .. } = found;
        progress::say(&format!("shrunk from n = {}, m = {m}, k = {k}, p = {p}", found.n()));
    } else if failure.is_large_and_over_a_limit() {
        progress::say("not shrunk: a smaller input would only be nearer the limit");
    }
    if *ran_out_of_time && failure.case.n() > MOST_SEATS_SHOWN {
        progress::say("shrinking ran out of time, so a smaller input may fail too");
    }
    progress::say(&failure::describe(failure, judge));
    if let Some(Reruns { runs, failures, .. }) = flakiness {
        let is_this = judge.history.varied_on.as_ref() == Some(&failure.case);
        let (which, then) = if is_this { ("this", ", and") } else { ("another", "; this one") };
        progress::say(&format!(
            "{which} input gave different results from run to run{then} \
            failed in {failures} of {runs} more runs\n\
            hint: the usual causes are uninitialised memory, a bad index, \
            a stack that is only just full, a random seed from the clock, \
            and the order of a Python set"
        ));
    }
    match saved {
        Ok(None) => {}
        Ok(Some(name)) => {
            progress::say(&format!("saved as {name}.in and {name}.out"));
            progress::say("the .out holds our answer; every later run here tries this input again");
        }
        Err(cause) => progress::complain(&format!("warning: cannot save the input here: {cause}")),
    }
}
