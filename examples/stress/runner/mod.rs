//! One run of the solution under limits. The `warden` starts it, `watch` sees it to its end, and
//! the `outcome` goes back through a pipe.

mod capture;
pub mod outcome;
pub mod platform;
pub mod temp_folder;
pub mod warden;
mod watch;

use std::time::Duration;

/// A megabyte as judges count it.
pub const MB: u64 = 1 << 20;
/// The most bytes on stdout.
pub const OUTPUT: usize = 1 << 20;

#[derive(Clone, Copy)]
pub struct Limits {
    /// By the wall clock.
    pub time: Duration,
    /// Peak resident bytes. Address space that is never touched is free.
    pub memory: u64,
}

impl Limits {
    /// The bytes of a stack whose size is set in advance: by a Windows linker, or for the JVM.
    pub fn fixed_stack(&self) -> u64 {
        // The JVM takes no more, and a 32-bit program has no room for more.
        self.memory.min(1024 * MB)
    }

    /// Where the platform gives no figure, there is no limit.
    pub fn is_over_memory(&self, peak: Option<u64>) -> bool {
        peak.map_or(false, |peak| peak > self.memory)
    }
}
