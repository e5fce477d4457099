//! Finds a small case that a flaky solution usually fails. Cases of every size are entered, each is
//! run ten times, and the smallest that fails often enough wins.

use std::time::Duration;

use crate::cases::saved::{self, Saved};
use crate::judge::{Judge, Trial};
use crate::progress;
use crate::reduce::repeats::{try_again, Score};
use crate::support::case::Case;
use crate::support::rng::Rng;
use crate::support::shapes::STEERED;

/// Generated cases are tried for each bit length of n, up to this one.
const MOST_BITS: u32 = 14;
/// A bit length gets this much time, or this many tries, to bring in this many entrants.
const TIME_FOR_A_SIZE: Duration = Duration::from_millis(400);
const TRIES_OF_A_SIZE: u32 = 200;
const ENTRANTS_OF_A_SIZE: usize = 2;
/// A generated case is entered if it fails this many times in a row.
const FAILURES_TO_ENTER: u32 = 3;
/// No case is entered that would make a round longer than this.
const LONGEST_ROUND: Duration = Duration::from_millis(1500);
const ROUNDS: u32 = 10;
/// After this long, no further round begins.
const TIME_FOR_ROUNDS: Duration = Duration::from_secs(15);
/// The failures that an entrant needs to win. A case that fails one run in five gets so many in
/// under one contest in a thousand.
const FAILURES_TO_WIN: u32 = 7;
/// A saved case gets these failures for nothing, so that bad luck in one run does not add a file.
const HEAD_START: u32 = 4;

struct Entrant {
    /// A failure of the case, once there has been one. Until then it is a pass.
    trial: Trial,
    is_saved: bool,
    score: Score,
}

impl Entrant {
    fn points(&self) -> u32 {
        self.score.failures + if self.is_saved { HEAD_START } else { 0 }
    }

    /// The size by which finalists are compared. A saved case counts as smaller than it is, since
    /// a case that is a little smaller may have come this far by luck, and is not worth a new file.
    fn size(&self) -> u32 {
        if self.is_saved {
            saved::seats_to_beat(&self.trial.case) / 3
        } else {
            self.trial.case.n()
        }
    }
}

/// Gives the winner, and its score. `trail` holds the failures that shrinking went through.
pub fn run(judge: &mut Judge, trail: Vec<Trial>, saved: &[Saved], seed: u64) -> (Trial, Score) {
    progress::show("the failure does not always repeat; looking for one that does");
    let mut entrants = Vec::new();
    for trial in trail {
        let is_saved = saved::contains(saved, &trial.case);
        entrants.push(Entrant { trial, is_saved, score: Score::default() });
    }
    for Saved { case, .. } in saved {
        if let Some(trial) = try_again(judge, case, LONGEST_ROUND) {
            enter(&mut entrants, trial, true);
        }
    }
    enter_generated_cases(judge, &mut entrants, seed);
    play_rounds(judge, &mut entrants);

    entrants.retain(|entrant| entrant.trial.is_wrong_or_a_crash());
    // If no case usually fails, those that come near the best score are as good as the best.
    let best = entrants.iter().map(|entrant| entrant.score.failures).max().unwrap_or(0);
    let enough = FAILURES_TO_WIN.min(best.saturating_sub(1));
    let finalists = entrants.into_iter().filter(|entrant| entrant.points() >= enough);
    let winner = finalists.min_by_key(Entrant::size);
    let Entrant { trial, score, .. } = winner.expect("the best entrant is a finalist");
    (trial, score)
}

/// Enters generated cases of each size. The trail alone may have no case that usually fails, if the
/// search stopped at a lucky one.
fn enter_generated_cases(judge: &mut Judge, entrants: &mut Vec<Entrant>, seed: u64) {
    let mut rng = Rng::new(seed);
    for bits in 3..=MOST_BITS {
        let deadline = judge.now() + TIME_FOR_A_SIZE;
        let wanted = entrants.len() + ENTRANTS_OF_A_SIZE;
        for _ in 0..TRIES_OF_A_SIZE {
            if judge.now() > deadline || entrants.len() == wanted {
                break;
            }
            let case = STEERED.case(rng.between(1 << (bits - 1), (1 << bits) - 1), rng.bits());
            if let Some(trial) = fail_in_a_row(judge, &case) {
                enter(entrants, trial, false);
            }
        }
    }
}

/// Gives the last failure, if `case` fails often enough to be entered.
fn fail_in_a_row(judge: &mut Judge, case: &Case) -> Option<Trial> {
    let mut fail = || try_again(judge, case, LONGEST_ROUND).filter(Trial::is_wrong_or_a_crash);
    for _ in 1..FAILURES_TO_ENTER {
        fail()?;
    }
    fail()
}

/// Adds an entrant, unless its case is there already or would make a round too long.
fn enter(entrants: &mut Vec<Entrant>, trial: Trial, is_saved: bool) {
    let round: Duration = entrants.iter().map(|entrant| entrant.trial.run.time).sum();
    let is_new = entrants.iter().all(|entrant| entrant.trial.case != trial.case);
    if is_new && round + trial.run.time <= LONGEST_ROUND {
        entrants.push(Entrant { trial, is_saved, score: Score::default() });
    }
}

/// Runs every entrant once a round. Each round falls in a second of its own, for the solutions that
/// seed from time(0).
fn play_rounds(judge: &mut Judge, entrants: &mut [Entrant]) {
    let start = judge.now();
    let mut last_round = start;
    for _ in 0..ROUNDS {
        if judge.now() > start + TIME_FOR_ROUNDS {
            return;
        }
        judge.wait_for_the_second_after(last_round);
        last_round = judge.now();
        for Entrant { trial, score, .. } in entrants.iter_mut() {
            if let Some(again) = try_again(judge, &trial.case, judge.limits.time) {
                score.add(&again);
                if again.is_wrong_or_a_crash() {
                    *trial = again;
                }
            }
        }
    }
}
