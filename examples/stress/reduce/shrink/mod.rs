//! Makes a failing input smaller while it fails in the same way. It knows nothing of processes or
//! clocks: a closure runs each case.
//!
//! Two methods take turns, with equal work: `edits` of the best case so far, from bold to fine, and
//! random `draws`. Both are built from the `cuts` and the `carts`, and offer their cases to `best`.

mod best;
mod carts;
mod cuts;
mod draws;
mod edits;

use crate::support::case::{self, Case, FEWEST_SEATS};
use crate::support::rng::Rng;
use crate::support::shapes::Shape;
pub use best::Halt;
use best::{Attempt, Best};

/// When no edit helps, it takes up to this many draws to give up.
const LAST_DRAWS: u32 = 3000;
/// When this many draws in a row are not worth running, the small cases are used up.
const MOST_IDLE_DRAWS: u32 = 200;

struct Shrinker<'a> {
    best: Best<'a>,
    shape: &'a Shape,
    rng: Rng,
}

/// Gives `attempt` only cases that are smaller than the last that failed, until nothing helps.
/// Some are drawn from `shape`, which should be the shape of `case`.
pub fn shrink(case: Case, shape: &Shape, seed: u64, attempt: Attempt) -> Result<(), Halt> {
    let mut shrinker = Shrinker { best: Best::new(case, attempt), shape, rng: Rng::new(seed) };
    loop {
        let before = shrinker.best.case.clone();
        shrinker.take_turns()?;
        if shrinker.best.case != before {
            continue;
        }
        // A tiny case has little to gain, and few cases below it.
        let last_draws = (before.n() - FEWEST_SEATS).saturating_pow(2).saturating_mul(10);
        let ending = shrinker.draw(u64::from(last_draws.min(LAST_DRAWS)) * case::work(0));
        if shrinker.best.case == before {
            // Neither method helps, even if the time cut these draws short.
            return Ok(());
        }
        ending?;
    }
}

/// Tries `case` at a few smaller scales, from the cheapest. Gives the first that fails, or else
/// `case`. This start is crude, but so short that even a slow solution needs only seconds for it.
pub fn find_miniature(case: Case, attempt: Attempt) -> Result<Case, Halt> {
    let n = case.n();
    let mut best = Best::new(case, attempt);
    for parts in [2048, 512, 128, 32, 8, 2].into_iter().filter(|parts| n / parts >= 50) {
        for miniature in edits::MINIATURES {
            let case = miniature(&best.case, parts);
            if case.n() <= 2 * n / parts && best.offer(case)? {
                return Ok(best.case);
            }
        }
    }
    Ok(best.case)
}

impl Shrinker<'_> {
    /// Makes one pass over the edits, with draws between them. The pass goes on after a success,
    /// but ends early once the seats have halved, since the bold edits are then worth another try.
    fn take_turns(&mut self) -> Result<(), Halt> {
        let n = self.best.case.n();
        let largest = n.max(self.best.case.m).max(self.best.case.p);
        for simplify in edits::SIMPLIFICATIONS {
            self.best.offer(simplify(&self.best.case))?;
        }
        let mut parts = 2;
        while parts < 2 * largest && self.best.case.n() > n / 2 {
            let work_before = self.best.work;
            for step in edits::STEPS {
                self.best.offer(step(&self.best.case, parts))?;
            }
            self.draw(self.best.work - work_before)?;
            parts *= 2;
        }
        Ok(())
    }

    /// Spends this much work on draws.
    fn draw(&mut self, work: u64) -> Result<(), Halt> {
        let best = &mut self.best;
        let end = best.work + work;
        let mut idle = 0;
        while best.work < end && idle < MOST_IDLE_DRAWS && best.case.n() > FEWEST_SEATS {
            let work_before = best.work;
            let case = draws::draw(best, self.shape, &mut self.rng);
            // If the failure has a refill, a case without one is unlikely to repeat it.
            if case.bottles() > case.m || best.bottles <= best.case.m {
                best.offer(case)?;
            }
            idle = if best.work == work_before { idle + 1 } else { 0 };
        }
        Ok(())
    }
}
