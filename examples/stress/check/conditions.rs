//! The limits and the library's checks that suit a failure.

use std::fs;
use std::time::Duration;

use crate::judge::{self, Trial, Verdict};
use crate::program::c_build::CBuild;
use crate::runner::{Limits, Stop, MB};
use crate::sanitizers::LibraryChecks;

/// ASan takes about 8 MB to start. A run that is asked before it has started gives no line.
const LEAST_MEMORY: u64 = 32 * MB;

/// Limits that leave room to spare, and a stack that may use all the memory. Checks are slow and
/// hungry, and ASan holds back freed blocks. It keeps up to 256 MB of requested bytes, which in
/// tiny blocks can be twice as many resident ones.
pub fn ample(judge_limits: Limits) -> Limits {
    let time = 4 * judge_limits.time + Duration::from_secs(2);
    let memory = 3 * judge_limits.memory + 256 * MB;
    Limits { time, memory, stack: memory, at_a_limit: Stop::Kill }
}

/// A case over a limit is run to that limit, and is then asked where it is. Any other limit is
/// `ample`.
pub fn limits(judge_limits: Limits, failure: &Trial) -> Limits {
    let ample = ample(judge_limits);
    let stack = if failure.verdict != Verdict::Memory && may_be_an_endless_recursion(failure) {
        // The optimiser can turn an endless recursion into a time-out or a crash. Here it
        // overflows, well within the check's memory.
        judge_limits.stack
    } else {
        // A recursion must get to its end or to the memory limit, though its frames are now several
        // times as large. An overflow is no substitute: GCC 15 often gives no stack for one.
        ample.stack
    };
    let (time, memory, at_a_limit) = match failure.verdict {
        Verdict::TimeOut => (judge_limits.time, ample.memory, Stop::Ask),
        Verdict::Memory => (ample.time, judge_limits.memory.max(LEAST_MEMORY), Stop::Ask),
        _ => (ample.time, ample.memory, Stop::Kill),
    };
    Limits { time, memory, stack, at_a_limit }
}

/// A full stack in the checked run counts as a finding only for such a failure. A large case may
/// need a deep recursion, and one that has led to an answer has ended.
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
