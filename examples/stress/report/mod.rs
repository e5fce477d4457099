//! What is said about a run.

mod excerpt;
mod failure;
mod hints;
pub mod passes;
mod route;

use std::io;

use crate::judge::{Judge, Trial};
use crate::reduce::{Ending, Reduction};
use crate::support::case::Case;
use crate::support::progress;

/// A failure on the saved input `name`.
pub fn old_failure(judge: &Judge, failure: &Trial, name: &str) {
    progress::say(&failure::describe(failure, judge));
    progress::say(&format!("{name} still fails"));
}

/// `saved` is the `stress-N` that holds it.
pub fn new_failure(judge: &Judge, reduction: &Reduction, saved: io::Result<String>) {
    let Reduction { failure, found, ending } = reduction;
    if failure.case != *found {
        let Case { m, k, p, .. } = found;
        progress::say(&format!("shrunk from n = {}, m = {m}, k = {k}, p = {p}", found.n()));
    }
    match ending {
        Ending::OutOfTime if failure.case.n() > excerpt::MOST_SEATS_SHOWN => {
            progress::say("shrinking ran out of time, so a smaller input may fail too");
        }
        Ending::TooLargeForALimit => {
            progress::say("not shrunk: a smaller input would only be nearer the limit");
        }
        Ending::OutOfTime | Ending::Finished | Ending::Unread => {}
    }
    progress::say(&failure::describe(failure, judge));
    match saved {
        Ok(name) => {
            progress::say(&format!("saved as {name}.in and {name}.out"));
            progress::say("the .out holds our answer; the next run here tries saved inputs first");
        }
        Err(cause) => progress::complain(&format!("warning: cannot save the input here: {cause}")),
    }
}
