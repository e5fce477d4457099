//! Turns a failure into the smallest one that the user can repeat.
//!
//! `shrink` proposes smaller cases, and `descent` runs them for as long as the `budget` allows.
//! Then `repeats` runs the result again. If it is flaky, `contest` finds a case that usually fails.

pub mod budget;
mod contest;
mod descent;
mod repeats;
pub mod shrink;

use crate::cases::saved::Saved;
use crate::cases::Origin;
use crate::judge::{Judge, Trial};
use crate::search::Found;
use crate::support::case::Case;
pub use repeats::Score;

pub struct Reduction {
    pub failure: Trial,
    /// The case that the search found.
    pub found: Case,
    pub ending: Ending,
    /// How often `failure` came up, if the solution's results vary from run to run.
    pub flakiness: Option<Score>,
}

/// How shrinking ended.
pub enum Ending {
    /// No smaller failure was found.
    Finished,
    OutOfTime,
    /// Shrinking never began, since it would only bring the case nearer the limit.
    TooLargeForALimit,
}

/// Shrinks a failure and checks that it repeats. `keep` gets each better failure as it is found.
pub fn run(
    judge: &mut Judge,
    Found { origin, failure }: Found,
    saved: &[Saved],
    seed: u64,
    mut keep: impl FnMut(&Trial),
) -> Reduction {
    let found = failure.case.clone();
    if !judge.history.reads_its_input() {
        // The input is not the cause, and work on it would only delay the hint.
        return Reduction { failure, found, ending: Ending::Finished, flakiness: None };
    }
    if failure.is_large_and_over_a_limit() {
        return Reduction { failure, found, ending: Ending::TooLargeForALimit, flakiness: None };
    }

    let (mut trail, ending) = descent::run(judge, &origin, failure, seed, &mut keep);
    let smallest = trail.pop().expect("a trail starts with the failure that was found");
    let is_saved = matches!(origin, Origin::Saved { .. }) && trail.is_empty();
    let flakiness = repeats::find_flakiness(judge, &smallest, is_saved);
    if flakiness.map_or(true, |score| score.is_good_enough(is_saved)) {
        return Reduction { failure: smallest, found, ending, flakiness };
    }
    trail.push(smallest);
    let (failure, score) = contest::run(judge, trail, saved, seed);
    keep(&failure);
    Reduction { failure, found, ending: Ending::Finished, flakiness: Some(score) }
}
