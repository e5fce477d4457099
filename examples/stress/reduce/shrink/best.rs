//! The smallest failing case so far. Every candidate goes through here, and is run only if it
//! is valid, smaller and new.

use std::collections::hash_map::DefaultHasher;
use std::collections::HashSet;
use std::hash::{Hash, Hasher};

use crate::support::case::{self, Case};

/// Why there will be no further run.
pub enum Halt {
    OutOfTime,
    CannotRun,
}

/// Runs a case. Does it fail in the same way?
pub type Attempt<'a> = &'a mut dyn FnMut(&Case) -> Result<bool, Halt>;

pub struct Best<'a> {
    pub case: Case,
    /// This caches `case.bottles()`, which would take longer to count than a small case takes to
    /// run.
    pub bottles: u32,
    /// The total work of all the runs so far, as `case::work` counts it.
    pub work: u64,
    attempt: Attempt<'a>,
    /// The hash of each case that has been run.
    tried: HashSet<u64>,
}

impl<'a> Best<'a> {
    pub fn new(case: Case, attempt: Attempt<'a>) -> Best<'a> {
        Best { bottles: case.bottles(), case, work: 0, attempt, tried: HashSet::new() }
    }

    /// Runs `candidate` if it is valid, smaller and new. Has it failed, and so become the best?
    pub fn offer(&mut self, candidate: Case) -> Result<bool, Halt> {
        let is_a_gain = candidate.obeys_the_statement() && size(&candidate) < size(&self.case);
        if !is_a_gain || !self.tried.insert(hash(&candidate)) {
            return Ok(false);
        }
        self.work += case::work(candidate.n());
        let fails = (self.attempt)(&candidate)?;
        if fails {
            self.bottles = candidate.bottles();
            self.case = candidate;
        }
        Ok(fails)
    }
}

/// The key that orders cases by size. The seats count first, then the header, then the orders.
fn size(case: &Case) -> (u32, u32, u32, &[u32]) {
    (case.n(), case.m + case.k + case.p, case.c, &case.orders)
}

fn hash(case: &Case) -> u64 {
    let mut hasher = DefaultHasher::new();
    case.hash(&mut hasher);
    hasher.finish()
}
