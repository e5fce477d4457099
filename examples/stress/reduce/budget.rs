//! How long shrinking may go on.

use std::time::Duration;

/// A saved case has usually been shrunk before. So it gets only this long to get clearly smaller:
/// see `seats_to_beat`.
const FIRST_LOOK: Duration = Duration::from_secs(2);
/// This allows thousands of tries of a small case in C++.
const DEFAULT_TIME: Duration = Duration::from_secs(5);
/// With fewer tries, the case often stays several times larger than it need be. So slow runs get
/// more time, up to the `LONGEST_TIME`.
const ENOUGH_TRIES: u32 = 1200;
const LONGEST_TIME: Duration = Duration::from_secs(30);

/// The time after which no further case is tried, once there have been this many `tries`.
pub fn time_allowed(tries: u32, is_a_first_look: bool) -> Duration {
    if is_a_first_look {
        FIRST_LOOK
    } else if tries < ENOUGH_TRIES {
        LONGEST_TIME
    } else {
        DEFAULT_TIME
    }
}
