//! What is said about a run.

mod excerpt;
mod failure;
mod hints;
pub mod passes;
mod route;
pub mod status;

use std::io;

use crate::cases::MOST_SEATS_SHOWN;
use crate::judge::Judge;
use crate::progress;
use crate::reduce::{Ending, Reduction, Score};
use crate::support::case::Case;

/// Prints the report on a failure. `saved` is the `stress-N` that this run has put the failure in,
/// if it needed a new file.
pub fn failure(judge: &Judge, reduction: &Reduction, saved: io::Result<Option<String>>) {
    let Reduction { failure, found, ending, flakiness } = reduction;
    if failure.case.n() > found.n() {
        progress::say(&format!("a case with n = {} fails more often", failure.case.n()));
    } else if failure.case != *found {
        let Case { m, k, p, .. } = found;
        progress::say(&format!("shrunk from n = {}, m = {m}, k = {k}, p = {p}", found.n()));
    }
    match ending {
        Ending::OutOfTime if failure.case.n() > MOST_SEATS_SHOWN => {
            progress::say("shrinking ran out of time, so a smaller input may fail too");
        }
        Ending::TooLargeForALimit => {
            progress::say("not shrunk: a smaller input would only be nearer the limit");
        }
        Ending::OutOfTime | Ending::Finished => {}
    }
    progress::say(&failure::describe(failure, judge));
    if let Some(Score { runs, failures }) = flakiness {
        progress::say(&format!(
            "the same input gives different results from run to run: \
            this one failed in {failures} of {runs} more runs\n\
            hint: the usual causes are uninitialised memory, a random seed from the clock, \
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
