//! Walks a printed plan bottle by bottle, knowing only the statement and the plan's format.

use std::collections::VecDeque;

use crate::support::case::Case;

type Checked<T> = Result<T, &'static str>;

struct Cart<'a> {
    case: &'a Case,
    point: u32,
    walked: u64,
    served: u32,
    aboard: u32,
    empty: u32,
    /// The full bottles, in the order that the plan says they will be opened.
    sealed: VecDeque<u32>,
    /// The servings in the open bottle of each drink.
    left: Vec<u32>,
}

impl Cart<'_> {
    fn walk_to(&mut self, point: u32) {
        self.walked += u64::from(self.point.abs_diff(point));
        self.point = point;
    }

    fn load(&mut self, drinks: &str) -> Checked<()> {
        for drink in drinks.split(' ') {
            self.sealed.push_back(number(drink)?);
            self.aboard += 1;
        }
        require(self.aboard <= self.case.m, "over capacity")
    }

    fn serve_through(&mut self, last_seat: u32) -> Checked<()> {
        for seat in self.served + 1..=last_seat {
            self.walk_to(seat);
            let drink = self.case.orders[seat as usize - 1];
            let left = &mut self.left[drink as usize];
            if *left == 0 {
                require(self.sealed.pop_front() == Some(drink), "a seat cannot be served")?;
                *left = self.case.p;
            }
            *left -= 1;
            self.empty += u32::from(*left == 0);
        }
        self.served = last_seat;
        require(self.sealed.is_empty(), "a loaded bottle is not used")
    }

    fn refill(&mut self, mut line: &str) -> Checked<()> {
        line = line.strip_prefix("after seat ").ok_or("bad format")?;
        let mut until = |text| -> Checked<&str> {
            let field;
            (field, line) = line.split_once(text).ok_or("bad format")?;
            Ok(field)
        };
        let seat = number(until(": ")?)?;
        let room = until(" room (+")?;
        let detour: u64 = number(until("), unload ")?)?;
        let unloaded: u32 = number(until(" empty, load ")?)?;

        require(self.served < seat && seat < self.case.n(), "refills out of order")?;
        self.serve_through(seat)?;
        let one_step_on = self.walked + 1;
        self.walk_to(match (room, self.case.c) {
            ("front", 2 | 3) => 0,
            ("rear", 1 | 3) => self.case.n() + 1,
            _ => return Err("no such room"),
        });
        require(unloaded <= self.empty, "unloads a bottle that is not empty")?;
        self.empty -= unloaded;
        self.aboard -= unloaded;
        self.load(line)?;
        self.walk_to(seat + 1);
        require(self.walked == one_step_on + detour, "wrong detour")
    }
}

/// The distance that the plan walks, if it is legal and its figures are true.
pub fn check(case: &Case, plan: &str) -> Checked<u64> {
    let sealed = VecDeque::new();
    let left = vec![0; case.k as usize + 1];
    let mut cart = Cart { case, point: 0, walked: 0, served: 0, aboard: 0, empty: 0, sealed, left };
    let mut lines = plan.strip_suffix('\n').ok_or("bad format")?.split('\n');
    let claimed: u64 = number(lines.next().unwrap_or(""))?;
    cart.load(
        lines.next().and_then(|line| line.strip_prefix("start: load ")).ok_or("bad format")?,
    )?;
    lines.try_for_each(|line| cart.refill(line))?;
    cart.serve_through(case.n())?;
    cart.walk_to(case.n() + 1);
    require(cart.walked == claimed, "wrong distance")?;
    Ok(cart.walked)
}

fn number<T: std::str::FromStr>(text: &str) -> Checked<T> {
    text.parse().map_err(|_| "bad format")
}

fn require(holds: bool, otherwise: &'static str) -> Checked<()> {
    holds.then_some(()).ok_or(otherwise)
}
