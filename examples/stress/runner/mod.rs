//! One run of the solution under limits. The `supervisor` has it `execute`d as its `setup` says,
//! and sends the `outcome` back through a pipe. `live` offers that to the judge, for as long as the
//! `sources` stay as they were.

mod capture;
mod execute;
pub mod live;
pub mod outcome;
pub mod platform;
pub mod setup;
pub mod sources;
pub mod supervisor;
pub mod temp_folder;
pub mod transcript;

use std::time::Duration;

use outcome::Run;

/// A megabyte as judges count it.
pub const MB: u64 = 1 << 20;
/// The most bytes on stdout.
pub const OUTPUT: usize = 1 << 20;

/// The solution and the clock, as the judge sees them. The tests simulate both.
pub trait Runner {
    /// Runs the solution on `input`, under the limits. The error says why it cannot be run.
    fn run(&mut self, input: &str) -> Result<Run, String>;
    /// The time since some fixed moment. It never goes back.
    fn now(&self) -> Duration;
    /// Waits until `time(0)` gives the solution another number.
    fn wait_for_the_next_second(&mut self);
}

#[derive(Clone, Copy)]
pub struct Limits {
    /// The time for one run, by the wall clock.
    pub time: Duration,
    /// The most bytes that may be resident at once. Address space that is never touched is free.
    pub memory: u64,
    /// The bytes to which the stack may grow, if the system allows so many.
    pub stack: u64,
    pub at_a_limit: Stop,
}

/// One of the `Limits` that a run can pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    Time,
    Memory,
}

/// How a run is stopped, once it has passed a `Limit`.
#[derive(Clone, Copy)]
pub enum Stop {
    Kill,
    /// Ask the run where it is: ASan answers SIGABRT with a stack. The run gets some more time and
    /// memory for that, and is then killed.
    Ask,
}

impl Limits {
    /// A judge's limits: the stack may use all the memory.
    pub const fn of_a_judge(time: Duration, memory: u64) -> Limits {
        Limits { time, memory, stack: memory, at_a_limit: Stop::Kill }
    }

    /// The bytes of a stack whose size is set in advance: by a Windows linker, or for the JVM.
    pub fn fixed_stack(&self) -> u64 {
        // The JVM takes no more, and a 32-bit program has no room for more.
        self.memory.min(1024 * MB)
    }

    /// Is `peak` over the memory limit? Where the platform gives no figure, there is no limit.
    pub fn is_over_memory(&self, peak: Option<u64>) -> bool {
        peak.map_or(false, |peak| peak > self.memory)
    }

    /// The limit that a run has passed, if it has taken this much `time` and had this `peak`.
    fn passed(&self, time: Duration, peak: Option<u64>) -> Option<Limit> {
        if self.is_over_memory(peak) {
            Some(Limit::Memory)
        } else if time >= self.time {
            Some(Limit::Time)
        } else {
            None
        }
    }
}
