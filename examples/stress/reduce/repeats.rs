//! Runs a failing case again, to see whether the solution is flaky: whether its results vary from
//! run to run. Shrinking takes any case that fails once, so it leads a flaky solution to a case
//! that hardly ever fails.

use std::time::Duration;

use crate::judge::{self, Judge, Trial, Verdict};
use crate::support::case::Case;
use crate::support::shapes::STEERED;

const MOST_REPEATS: u32 = 20;
/// A saved case is kept if it fails this many of its repeats.
const ENOUGH_IF_SAVED: u32 = 6;
/// The repeats stop after this long, unless they have shown flakiness.
const TIME_IF_STEADY: Duration = Duration::from_millis(500);
const TIME_IF_FLAKY: Duration = Duration::from_secs(5);
/// A seed from time(0) changes only once a second, so a flaky case's repeats are this far apart.
const PAUSE: Duration = Duration::from_millis(200);
/// Two runs of a tiny case often agree by luck. So the results on *witnesses*, which are generated
/// cases of these sizes, are compared too.
const WITNESS_SEATS: [u32; 3] = [30, 100, 300];
/// A witness is given up if it takes this much longer than the failing case.
const SLACK: Duration = Duration::from_millis(300);

/// How often a case has been run again, and how often it gave a wrong answer or a crash.
#[derive(Clone, Copy, Default)]
pub struct Score {
    pub runs: u32,
    pub failures: u32,
}

impl Score {
    pub fn add(&mut self, trial: &Trial) {
        self.runs += 1;
        self.failures += u32::from(trial.is_wrong_or_a_crash());
    }

    /// Can the case be handed back with no search for a better one? A saved case need not fail
    /// every time, since it is to be shown at once.
    pub fn is_good_enough(self, is_saved: bool) -> bool {
        self.failures == self.runs || (is_saved && self.failures >= ENOUGH_IF_SAVED)
    }
}

/// Runs `case` for `time` at most. A run that goes over a limit gives `None`, since the machine may
/// be to blame.
pub fn try_again(judge: &mut Judge, case: &Case, time: Duration) -> Option<Trial> {
    let trial = judge.try_once(case.clone(), time).ok()?;
    (trial.is_wrong_or_a_crash() || trial.verdict == Verdict::Accepted).then_some(trial)
}

/// Gives the score of `smallest` if the solution is flaky. A saved case is to be shown at once, so
/// it gets none of the checks that wait for the clock.
pub fn find_flakiness(judge: &mut Judge, smallest: &Trial, is_saved: bool) -> Option<Score> {
    if !smallest.is_wrong_or_a_crash() {
        return None;
    }
    let mut is_flaky = !is_saved && varies_with_the_clock(judge, smallest.run.time + SLACK);
    let mut score = Score::default();
    let start = judge.now();
    for _ in 0..MOST_REPEATS {
        if let Some(again) = try_again(judge, &smallest.case, judge.limits.time) {
            score.add(&again);
            is_flaky |= result(&again) != result(smallest);
        }
        let time = if is_flaky { TIME_IF_FLAKY } else { TIME_IF_STEADY };
        let has_passed = score.failures < score.runs;
        if judge.now() - start > time || (has_passed && !is_saved) {
            break;
        }
        if is_flaky && !is_saved {
            judge.sleep(PAUSE);
        }
    }
    is_flaky.then_some(score)
}

/// Runs each witness for `time` at most, and again in the next second. Does any result differ?
fn varies_with_the_clock(judge: &mut Judge, time: Duration) -> bool {
    let try_witnesses = |judge: &mut Judge| {
        WITNESS_SEATS.map(|n| {
            let trial = try_again(judge, &STEERED.case(n, 1), time);
            trial.as_ref().map(result)
        })
    };
    let before = try_witnesses(judge);
    judge.wait_for_the_second_after(judge.now());
    let after = try_witnesses(judge);
    before
        .iter()
        .zip(&after)
        .any(|(before, after)| before.is_some() && after.is_some() && before != after)
}

/// What is compared between two runs: the verdict, and the output if it is one wrong token. Any
/// other output may hold a time or an address, and vary in a solution that is steady.
fn result(trial: &Trial) -> (Verdict, Option<String>) {
    let mut tokens = judge::tokens(&trial.run);
    let is_one_answer = trial.verdict == Verdict::WrongAnswer && tokens.len() == 1;
    (trial.verdict, tokens.pop().filter(|_| is_one_answer))
}
