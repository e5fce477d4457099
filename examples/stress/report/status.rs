//! The line that tells how the search is going.

use std::time::Duration;

use crate::cases::{schedule, Origin};
use crate::judge::Verdict;
use crate::progress;
use crate::support::case::Case;

const SHOW_EVERY: Duration = Duration::from_millis(200);

/// Remembers what the estimate of the time left needs. Every time here is by the judge's clock.
pub struct Status {
    /// When the first generated case came up.
    start: Duration,
    last_shown: Duration,
}

impl Status {
    pub fn new(now: Duration) -> Status {
        Status { start: now, last_shown: now }
    }

    /// Updates the line, if that is due. `case` is about to be run. `held` is the verdict on a
    /// case that the search holds back.
    pub fn show(&mut self, origin: &Origin, case: &Case, held: Option<Verdict>, now: Duration) {
        let (done, count) = match *origin {
            Origin::Generated { number: number @ 2.., of, .. } => (number - 1, of),
            _ => {
                self.start = now;
                return;
            }
        };
        if now < self.last_shown + SHOW_EVERY {
            return;
        }
        self.last_shown = now;
        if let Some(held) = held {
            let verdict = held.name();
            progress::show(&format!("{verdict} found; looking for a better case to show"));
        } else {
            let left = (now - self.start).as_secs_f64() * schedule::work_ahead(done, count);
            progress::show(&format!("{}, about {} s left", origin.label(case), left.ceil()));
        }
    }
}
