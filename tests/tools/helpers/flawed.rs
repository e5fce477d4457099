//! Solvers with one flaw each, of the kinds that contestants write. They run in this process.

use std::collections::VecDeque;

use crate::support::case::Case;
use crate::support::rng::Rng;

pub type Solver = fn(&Case) -> u64;

/// What the solvers share: where a leg may start, and what a refill costs.
struct Cabin {
    n: usize,
    c: u32,
    /// For each seat, the earliest refill that reaches it.
    earliest: Vec<usize>,
}

impl Cabin {
    fn of(case: &Case) -> Cabin {
        Cabin::counting(case, |servings| servings / case.p)
    }

    /// `whole_bottles` turns the servings of one drink into the bottles that they empty.
    fn counting(case: &Case, whole_bottles: impl Fn(u32) -> u32) -> Cabin {
        let mut poured = vec![0; case.k as usize + 1];
        let mut opened = 0;
        let mut emptied = vec![0];
        let mut earliest = vec![0];
        let mut from = 0;
        for (served, &drink) in case.orders.iter().enumerate() {
            let poured = &mut poured[drink as usize];
            opened += u32::from(*poured % case.p == 0);
            *poured += 1;
            let runs_out = whole_bottles(*poured) > whole_bottles(*poured - 1);
            emptied.push(emptied[served] + u32::from(runs_out));
            while from < served && opened > emptied[from] + case.m {
                from += 1;
            }
            earliest.push(from);
        }
        Cabin { n: case.orders.len(), c: case.c, earliest }
    }

    fn detour(&self, seat: usize) -> u64 {
        let to_the_rear = self.n - seat;
        let one_way = [to_the_rear, seat, seat.min(to_the_rear)][self.c as usize - 1];
        if seat == self.n {
            0
        } else {
            2 * one_way as u64
        }
    }

    /// The textbook's table: the least total detour with a refill after each seat.
    fn table(&self) -> Vec<u64> {
        let mut best = vec![0];
        let mut queue = VecDeque::from([0]);
        for seat in 1..=self.n {
            while queue[0] < self.earliest[seat] {
                queue.pop_front();
            }
            best.push(best[queue[0]] + self.detour(seat));
            while matches!(queue.back(), Some(&last) if best[last] >= best[seat]) {
                queue.pop_back();
            }
            queue.push_back(seat);
        }
        best
    }

    fn distance(&self) -> u64 {
        self.n as u64 + 1 + self.table()[self.n]
    }

    /// The same DP, where `least` finds the least entry of the table so far, from a seat on.
    fn distance_by(&self, mut least: impl FnMut(&[u64], usize) -> u64) -> u64 {
        let mut best = vec![0];
        for seat in 1..=self.n {
            best.push(least(&best, self.earliest[seat]) + self.detour(seat));
        }
        self.n as u64 + 1 + best[self.n]
    }

    /// With both rooms, `least` searches the detours of the routes by their last front refill.
    fn distance_by_join(&self, least: impl Fn(&[u64]) -> u64) -> u64 {
        if self.c != 3 {
            return self.distance();
        }
        let middle = self.n / 2;
        let furthest = |seat| self.earliest.partition_point(|&from| from <= seat) - 1;
        let front = self.table();
        let mut rear = vec![0; self.n + 1];
        for seat in (middle..self.n).rev() {
            rear[seat] = rear[furthest(seat)] + self.detour(seat);
        }
        let choices = self.earliest[middle + 1]..=middle;
        let joins: Vec<_> = choices.map(|seat| front[seat] + rear[furthest(seat)]).collect();
        self.n as u64 + 1 + least(&joins)
    }
}

fn least_of(totals: &[u64]) -> u64 {
    totals.iter().copied().min().unwrap_or(u64::MAX)
}

pub fn right(case: &Case) -> u64 {
    Cabin::of(case).distance()
}

/// If one refill is enough, takes the cheapest single one.
pub fn single_refill(case: &Case) -> u64 {
    let cabin = Cabin::of(case);
    let enough = (cabin.earliest[cabin.n]..cabin.n).filter(|&seat| cabin.earliest[seat] == 0);
    match enough.map(|seat| if seat == 0 { 0 } else { cabin.detour(seat) }).min() {
        Some(detour) => cabin.n as u64 + 1 + detour,
        None => cabin.distance(),
    }
}

/// Takes the best refill to be at one end of the window.
pub fn window_ends(case: &Case) -> u64 {
    Cabin::of(case).distance_by(|best, from| best[from].min(best[best.len() - 1]))
}

/// Looks at only so many random seats of each window, so its answer varies with `rng`.
pub fn sampled_window(case: &Case, looks: u32, rng: &mut Rng) -> u64 {
    Cabin::of(case).distance_by(|best, from| {
        (0..looks).map(|_| *rng.pick(&best[from..])).fold(u64::MAX, u64::min)
    })
}

/// Stops the search of the join where the detour first rises.
pub fn first_valley(case: &Case) -> u64 {
    Cabin::of(case).distance_by_join(|joins| {
        let rise = joins.windows(2).position(|pair| pair[1] > pair[0]);
        joins[rise.unwrap_or(joins.len() - 1)]
    })
}

/// A ternary search of the join, down to `SCANNED` choices.
pub fn ternary_search<const SCANNED: usize>(case: &Case) -> u64 {
    Cabin::of(case).distance_by_join(|mut joins| {
        while joins.len() > SCANNED {
            let third = joins.len() / 3;
            let rest = joins.len() - third;
            joins = if joins[third] < joins[rest - 1] { &joins[..rest] } else { &joins[third..] };
        }
        least_of(joins)
    })
}

/// Looks back over 100 seats at most.
pub fn short_sight(case: &Case) -> u64 {
    let mut cabin = Cabin::of(case);
    for (seat, from) in cabin.earliest.iter_mut().enumerate() {
        *from = seat.saturating_sub(100).max(*from);
    }
    cabin.distance()
}

/// Minima over blocks of 1,024 seats. Of two or more whole blocks in a window, it skips the last.
pub fn skipped_block(case: &Case) -> u64 {
    const BLOCK: usize = 1024;
    // For each whole block, the least entry from each of its seats to its end.
    let mut tails: Vec<u64> = Vec::new();
    let mut in_the_last_block = u64::MAX;
    Cabin::of(case).distance_by(|best, from| {
        in_the_last_block = in_the_last_block.min(best[best.len() - 1]);
        if best.len() % BLOCK == 0 {
            tails.extend(&best[tails.len()..]);
            for seat in (best.len() - BLOCK..best.len() - 1).rev() {
                tails[seat] = tails[seat].min(tails[seat + 1]);
            }
            in_the_last_block = u64::MAX;
        }
        if from >= tails.len() {
            return least_of(&best[from..]);
        }
        let later_blocks = (from / BLOCK + 1..tails.len() / BLOCK - 1).map(|at| tails[at * BLOCK]);
        later_blocks.fold(tails[from].min(in_the_last_block), u64::min)
    })
}

/// For one drink and n > 2,000, refills whenever the cart is empty.
pub fn rule_for_one_drink(case: &Case) -> u64 {
    let cabin = Cabin::of(case);
    if case.k > 1 || cabin.n <= 2000 {
        return cabin.distance();
    }
    let leg = case.m as usize * case.p as usize;
    let detours: u64 = (leg..cabin.n).step_by(leg).map(|seat| cabin.detour(seat)).sum();
    cabin.n as u64 + 1 + detours
}

/// Divides by p through a floating-point reciprocal.
pub fn reciprocal(case: &Case) -> u64 {
    let reciprocal = 1.0 / f64::from(case.p);
    Cabin::counting(case, |servings| (f64::from(servings) * reciprocal) as u32).distance()
}

/// Keeps the servings of a bottle in a byte.
pub fn byte_counters(case: &Case) -> u64 {
    right(&Case { p: (case.p - 1) % 256 + 1, ..case.clone() })
}

/// Keeps the sum in 32 bits.
pub fn narrow_sum(case: &Case) -> u64 {
    right(case) as i32 as u64
}

/// Bounds a leg by m p seats, in 20 bits.
pub fn narrow_product(case: &Case) -> u64 {
    let mut cabin = Cabin::of(case);
    let longest_leg = (case.m as usize * case.p as usize % (1 << 20)).max(1);
    if cabin.earliest[cabin.n] > 0 {
        for (seat, from) in cabin.earliest.iter_mut().enumerate() {
            *from = seat.saturating_sub(longest_leg).max(*from);
        }
    }
    cabin.distance()
}

/// Forgets to move the window while more than 500 bottles are part-used.
pub fn few_part_used(case: &Case) -> u64 {
    let mut cabin = Cabin::of(case);
    let mut poured = vec![0; case.k as usize + 1];
    let mut part_used = 0;
    for (seat, &drink) in (1..).zip(&case.orders) {
        let poured = &mut poured[drink as usize];
        part_used += u32::from(*poured == 0);
        *poured = (*poured + 1) % case.p;
        part_used -= u32::from(*poured == 0);
        if part_used > 500 {
            cabin.earliest[seat] = cabin.earliest[seat - 1];
        }
    }
    cabin.distance()
}
