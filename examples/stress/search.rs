//! Tries one case after another, until it has the failure that is best to hand back.
//!
//! Small cases come first, and a saved case takes its turn by its size. A large input that goes
//! over a limit cannot be shrunk, so it is held back in case another kind of failure turns up.

use std::time::Duration;

use crate::cases::saved::{self, Saved};
use crate::cases::Origin;
use crate::judge::{self, Judge, Trial, Verdict};
use crate::report::passes::Records;
use crate::report::status::Status;
use crate::support::case::Case;

/// How long fresh cases may keep a failure held back. A saved case waits half as long at most.
const PATIENCE: Duration = Duration::from_secs(4);
/// How long a large fresh case may run while another case is waiting or held back. Small cases make
/// better use of the time.
const QUICK_LOOK: Duration = Duration::from_millis(500);

pub struct Found {
    pub origin: Origin,
    pub failure: Trial,
}

/// Why the search ends early.
enum Stop {
    Found(Box<Found>),
    /// The solution cannot be run, for this reason.
    Fault(String),
}

struct Search<'a> {
    judge: &'a mut Judge,
    saved: &'a mut [Saved],
    /// The failure that is held back: a large input that went over a limit.
    held: Option<Found>,
    /// This is set once a large fresh case has gone over a limit, since others would do the same.
    skips_large_cases: bool,
    /// When the `PATIENCE` runs out, by the judge's clock.
    deadline: Duration,
    records: Records,
}

/// Tries the `saved` and the `fresh` cases, and gives the failure if there is one. The error says
/// why the solution cannot be run.
pub fn run(
    judge: &mut Judge,
    saved: &mut [Saved],
    fresh: impl Iterator<Item = (Origin, Case)>,
) -> Result<Option<Found>, String> {
    let deadline = judge.now() + PATIENCE;
    let records = Records::default();
    let mut search =
        Search { judge, saved, held: None, skips_large_cases: false, deadline, records };
    match search.try_all(fresh) {
        Err(Stop::Found(found)) => Ok(Some(*found)),
        Err(Stop::Fault(cause)) => Err(cause),
        Ok(()) if search.held.is_some() => Ok(search.held),
        Ok(()) => {
            search.records.show();
            Ok(None)
        }
    }
}

impl Search<'_> {
    fn try_all(&mut self, fresh: impl Iterator<Item = (Origin, Case)>) -> Result<(), Stop> {
        let mut status = Status::new(self.judge.now());
        for (origin, case) in fresh {
            let time_left = self.deadline.saturating_sub(self.judge.now());
            let are_all_due = time_left <= PATIENCE / 2;
            self.try_saved(|saved| are_all_due || saved::seats_to_beat(saved) < case.n())?;
            if time_left.is_zero() && self.held.is_some() {
                break;
            }
            status.show(&origin, &case, self.held.as_ref(), self.judge.now());
            self.try_fresh(origin, case)?;
        }
        self.try_saved(|_| true)
    }

    /// Tries the saved cases that are waiting and due. The deadline moves back by the time they
    /// take.
    fn try_saved(&mut self, is_due: impl Fn(&Case) -> bool) -> Result<(), Stop> {
        while let Some(at) = self.next_saved().filter(|&at| is_due(&self.saved[at].case)) {
            let saved = &mut self.saved[at];
            let start = self.judge.now();
            let trial = self.judge.try_case(saved.case.clone()).map_err(Stop::Fault)?;
            self.deadline += self.judge.now() - start;
            saved.verdict = Some(trial.verdict);
            let origin = Origin::Saved { file: saved.file.clone() };
            self.settle(origin, trial)?;
        }
        Ok(())
    }

    /// Tries a sample or a generated case. A large one gets only a `QUICK_LOOK` if others wait.
    fn try_fresh(&mut self, origin: Origin, case: Case) -> Result<(), Stop> {
        let keeps_others_waiting = self.held.is_some() || self.next_saved().is_some();
        if judge::is_large(&case) && keeps_others_waiting {
            if self.skips_large_cases {
                return Ok(());
            }
            let trial = self.judge.try_once(case.clone(), QUICK_LOOK).map_err(Stop::Fault)?;
            if !trial.is_large_and_over_a_limit() {
                return self.settle(origin, trial);
            }
            // If a saved case is over the limit too, it serves as well, and needs no new file.
            self.try_saved(|_| true)?;
            if self.held.is_some() {
                self.skips_large_cases = true;
                return Ok(());
            }
        }
        let trial = self.judge.try_case(case).map_err(Stop::Fault)?;
        if trial.is_large_and_over_a_limit() {
            self.skips_large_cases = true;
            self.deadline = self.judge.now() + PATIENCE;
        }
        self.settle(origin, trial)
    }

    /// Records a pass, holds back a large case that went over a limit, and stops at any other
    /// failure.
    fn settle(&mut self, origin: Origin, trial: Trial) -> Result<(), Stop> {
        if trial.verdict == Verdict::Accepted {
            self.records.add(&trial.run, &origin.label(&trial.case));
        } else if trial.is_large_and_over_a_limit() {
            self.held.get_or_insert(Found { origin, failure: trial });
        } else {
            return Err(Stop::Found(Box::new(Found { origin, failure: trial })));
        }
        Ok(())
    }

    /// The index of the smallest saved case that is still waiting.
    fn next_saved(&self) -> Option<usize> {
        self.saved.iter().position(|saved| saved.verdict.is_none())
    }
}
