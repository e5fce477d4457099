//! Tries the saved cases and then fresh ones, until it has the failure that is best to hand back.

use std::time::Duration;

use crate::cases::saved::Saved;
use crate::cases::Origin;
use crate::judge::{self, Judge, Trial, Verdict};
use crate::report::passes::Records;
use crate::report::status::Status;
use crate::support::case::Case;

/// A large case that is over a limit cannot be shrunk. So it is held for this long, while small
/// cases look for a better failure to hand back.
const HOLD_TIME: Duration = Duration::from_secs(4);
/// A case that does not fail again is held too. It takes longer to find one that usually does.
const HOLD_TIME_IF_FLAKY: Duration = Duration::from_secs(20);

/// Gives a failure and its origin, if there is one. The error says why the solution cannot be run.
/// `keep` gets each failure of a fresh case at once, and the last of them is the one that is given.
/// `records` gets each case that passes.
///
/// A new failure during a hold takes the held one's place, and ends the search unless it is held
/// too, which does not prolong the hold. If none comes, the held failure is given.
pub fn run(
    judge: &mut Judge,
    saved: &mut [Saved],
    fresh: impl Iterator<Item = (Origin, Case)>,
    records: &mut Records,
    mut keep: impl FnMut(&Trial),
) -> Result<Option<(Origin, Trial)>, String> {
    let mut held = None;
    for Saved { file, case, verdict } in saved {
        let (origin, trial) = (Origin::Saved { file: file.clone() }, try_saved(judge, case)?);
        *verdict = Some(trial.verdict);
        if trial.verdict == Verdict::Accepted {
            records.add(&trial, &origin.label(&trial.case));
        } else if trial.is_large_and_over_a_limit() {
            held.get_or_insert((origin, trial));
        } else {
            return Ok(Some((origin, trial)));
        }
    }

    let mut status = Status::new(judge.now());
    let mut start_of_hold = None;
    for (origin, case) in fresh {
        if held.is_some() {
            let time = if judge.is_flaky() { HOLD_TIME_IF_FLAKY } else { HOLD_TIME };
            if judge.now() >= *start_of_hold.get_or_insert(judge.now()) + time {
                break;
            }
            if judge::is_large(&case) {
                continue;
            }
        }
        status.show(&origin, &case, held.as_ref().map(|(_, trial)| trial.verdict), judge.now());
        let trial = judge.try_case(case)?;
        if trial.verdict == Verdict::Accepted {
            records.add(&trial, &origin.label(&trial.case));
            continue;
        }
        keep(&trial);
        if trial.is_large_and_over_a_limit()
            || (trial.is_wrong_or_a_crash() && !judge.confirms(&trial)?)
        {
            held = Some((origin, trial));
        } else {
            return Ok(Some((origin, trial)));
        }
    }
    Ok(held)
}

/// Tries a saved case. A flaky solution may pass it by luck, so one of up to `SMALL` seats must
/// pass its reruns too: none may be a wrong answer or a crash.
pub fn try_saved(judge: &mut Judge, case: &Case) -> Result<Trial, String> {
    let trial = judge.try_case(case.clone())?;
    if trial.verdict == Verdict::Accepted && case.n() <= judge::SMALL {
        return Ok(judge.rerun(&trial)?.first_failure.unwrap_or(trial));
    }
    Ok(trial)
}
