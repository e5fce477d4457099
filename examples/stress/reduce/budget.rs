//! How long shrinking may go on.

use std::time::Duration;

/// Thousands of runs of a small case in C++.
const USUAL: Duration = Duration::from_secs(5);
pub const LONGEST: Duration = Duration::from_secs(30);
/// With fewer runs, the case often stays several times larger than it need be.
const ENOUGH_RUNS: u32 = 1200;
/// A case is still getting smaller if it has lost a tenth of its seats this lately.
const LATELY: Duration = Duration::from_secs(2);

/// Every time here counts from the start of shrinking.
pub struct Budget {
    runs: u32,
    /// The seats after the last loss of a tenth, and when that was.
    seats: u32,
    gained: Duration,
}

impl Budget {
    pub fn new(seats: u32) -> Budget {
        Budget { runs: 0, seats, gained: Duration::ZERO }
    }

    /// Notes a run that ended at `now`, and left the best case with this many seats.
    pub fn record(&mut self, now: Duration, seats: u32) {
        self.runs += 1;
        if 10 * seats <= 9 * self.seats {
            self.seats = seats;
            self.gained = now;
        }
    }

    /// May a run start at `now`, if it is likely to take this long?
    pub fn allows(&self, now: Duration, run: Duration) -> bool {
        let still_pays = self.runs < ENOUGH_RUNS || now < self.gained + LATELY;
        now + run < if still_pays { LONGEST } else { USUAL }
    }
}
