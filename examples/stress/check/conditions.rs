//! The limits and the library's checks that suit a failure.

use std::fs;
use std::time::Duration;

use crate::judge::{self, Trial, Verdict};
use crate::program::c_build::CBuild;
use crate::runner::{Limits, Stack, Stop, MB};
use crate::sanitizers::LibraryChecks;

/// Checks are slow and hungry, and ASan holds back up to 256 MB that was freed.
pub fn limits(judge_limits: Limits, failure: &Trial) -> Limits {
    let memory = 3 * judge_limits.memory + 256 * MB;
    let stack = if may_be_an_endless_recursion(failure) {
        // It overflows well within the check's memory.
        Stack::Exactly(judge_limits.memory)
    } else {
        // Any recursion must get to its end, though its frames are now several times as large.
        Stack::AtLeast(memory)
    };
    let ample_time = 4 * judge_limits.time + Duration::from_secs(2);
    let (time, when_time_is_up) = match failure.verdict {
        // More time would not end an endless loop. What helps is to know where it is.
        Verdict::TimeOut => (judge_limits.time, Stop::Ask),
        // This may be a recursion, which needs time to overflow, or a loop that allocates.
        Verdict::Memory => (ample_time, Stop::Ask),
        _ => (ample_time, Stop::Kill),
    };
    Limits { time, memory, stack, when_time_is_up }
}

/// Only such a failure is blamed on a full stack. A large case may need a deep recursion, and one
/// that has led to an answer has ended.
pub fn may_be_an_endless_recursion(failure: &Trial) -> bool {
    let has_answered =
        failure.verdict == Verdict::WrongAnswer || failure.printed_number().is_some();
    !has_answered && !judge::is_large(&failure.case)
}

/// Debug mode sees the most, but is too slow for a large case. Nor does it suit the policy-based
/// containers: it aborts a tree that `less_equal` makes a multiset, does not compile a key that
/// cannot be printed, and makes each step of a hash table linear.
pub fn library_checks(build: &CBuild, failure: &Trial) -> LibraryChecks {
    let text = fs::read(&build.source.path).unwrap_or_default();
    let is_policy_based = String::from_utf8_lossy(&text).contains("__gnu_pbds");
    if is_policy_based || judge::is_large(&failure.case) {
        LibraryChecks::Assertions
    } else {
        LibraryChecks::DebugMode
    }
}
