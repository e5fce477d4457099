//! How long shrinking may go on.

use std::time::Duration;

/// The usual time for shrinking. It allows thousands of runs of a small case in C++.
const USUAL: Duration = Duration::from_secs(5);
const LONGEST: Duration = Duration::from_secs(30);
/// Shrinking goes on past the `USUAL` time until it has had this many runs. With fewer, the case
/// often stays several times larger than it need be.
const ENOUGH_RUNS: u32 = 1200;
/// A case is still getting smaller if it has lost a tenth of its seats this lately.
const LATELY: Duration = Duration::from_secs(2);

/// Decides whether another run may start. Every time here counts from the start of shrinking.
pub struct Budget {
    runs: u32,
    /// The seats of the smallest failure so far, and the most that a failure may have to be kept.
    seats: u32,
    seats_to_beat: u32,
    /// The seats after the last loss of a tenth, and when that was.
    seats_at_last_gain: u32,
    last_gain: Duration,
}

impl Budget {
    pub fn new(seats: u32, seats_to_beat: u32) -> Budget {
        Budget {
            runs: 0,
            seats,
            seats_to_beat,
            seats_at_last_gain: seats,
            last_gain: Duration::ZERO,
        }
    }

    /// Notes a run that ended at `now`. If its case failed, `failed_seats` is the size of it.
    pub fn record(&mut self, now: Duration, failed_seats: Option<u32>) {
        self.runs += 1;
        self.seats = failed_seats.unwrap_or(self.seats);
        if 10 * self.seats <= 9 * self.seats_at_last_gain {
            self.seats_at_last_gain = self.seats;
            self.last_gain = now;
        }
    }

    /// Is shrinking only a probe so far? A saved case has usually been shrunk before. So until a
    /// clearly smaller failure turns up, shrinking goes on for no longer than the case keeps
    /// getting smaller.
    pub fn is_a_probe(&self) -> bool {
        self.seats > self.seats_to_beat
    }

    /// May a run start at `now`, if it is likely to take this long?
    pub fn allows(&self, now: Duration, run: Duration) -> bool {
        let is_gaining = now < self.last_gain + LATELY;
        if self.is_a_probe() && !is_gaining {
            return false;
        }
        let still_pays = self.runs < ENOUGH_RUNS || is_gaining;
        now + run < if still_pays { LONGEST } else { USUAL }
    }

    /// How long a run that was allowed at `now` may take, should it hang.
    pub fn time_left(&self, now: Duration) -> Duration {
        LONGEST - now
    }
}
