//! Tells whether a crash comes from a stack that is too small. A checked run cannot, since it
//! differs from a judged one in more than its stack.

use crate::check::conditions;
use crate::judge::{Trial, Verdict};
use crate::program::built::Program;
use crate::progress;
use crate::runner::outcome::End;
use crate::runner::setup::Setup;
use crate::runner::supervisor::Supervisor;
use crate::runner::temp_folder::Folder;
use crate::runner::Limits;
use crate::sanitizers::Options;

/// A program that crashes at random gets through this many pairs of runs at most once in 256 times.
const PAIRS: u32 = 4;

/// Runs the user's own `program` in turn with a larger stack than the judge's and a smaller one,
/// all else being equal. Does it always end well with the one, and by a signal with the other?
pub fn cures(program: &Program, judge_limits: Limits, failure: &Trial) -> bool {
    // A full stack ends a run with a signal. If it has passed the memory limit on the way, as a
    // deep recursion does, the verdict already says so.
    if failure.verdict != Verdict::Crash || !failure.was_signalled() {
        return false;
    }
    progress::show("trying a larger stack");
    let larger = conditions::ample(judge_limits);
    // Shrinking may end where the judge's stack is only just full, and Linux moves that edge by a
    // few KB from run to run.
    let smaller = Limits { stack: judge_limits.stack / 16 * 15, ..larger };
    let input = failure.case.text();
    let is_cured_once = || {
        matches!(run(program, larger, &input), Ok(End::Succeeded))
            && matches!(run(program, smaller, &input), Ok(End::Signalled(_)))
    };
    (0..PAIRS).all(|_| is_cured_once()) && program.require_unchanged().is_ok()
}

fn run(program: &Program, limits: Limits, input: &str) -> Result<End, String> {
    let folder = Folder::create()?;
    let command = program.command.clone();
    let setup = Setup { limits, sanitizer_options: Options::to_judge(), command };
    let mut supervisor = Supervisor::start(&folder, &setup, None)?;
    Ok(supervisor.run(input)?.end)
}
