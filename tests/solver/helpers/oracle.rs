//! The statement, taken literally: a breadth-first search over every state of the cart.
//!
//! It assumes nothing about good routes. The cart moves a step at a time, may pour from any
//! bottle of the right drink, and in a room drops any empties and takes any bottles that fit.

use std::collections::{HashSet, VecDeque};

use crate::support::case::Case;

#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    point: u32,
    served: u32,
    /// The drink and the servings left of each bottle aboard, sorted.
    bottles: Vec<(u32, u32)>,
    /// The cart has not moved yet, so it can be loaded without a room.
    starting: bool,
}

pub fn distance(case: &Case) -> u64 {
    let start = State { point: 0, served: 0, bottles: Vec::new(), starting: true };
    let mut frontier = VecDeque::from([(0, start)]);
    let mut settled = HashSet::new();
    while let Some((distance, state)) = frontier.pop_front() {
        if state.served == case.n() && state.point == case.n() + 1 {
            return distance;
        }
        if settled.contains(&state) {
            continue;
        }
        for (steps, mut next) in moves(case, &state) {
            next.bottles.sort_unstable();
            // A move takes no step or one, so this keeps the frontier in order of distance.
            match steps {
                0 => frontier.push_front((distance, next)),
                _ => frontier.push_back((distance + steps, next)),
            }
        }
        settled.insert(state);
    }
    panic!("no route serves {case:?}")
}

fn moves(case: &Case, state: &State) -> Vec<(u64, State)> {
    let State { point, served, .. } = *state;
    let mut moves = Vec::new();
    let mut offer = |steps, change: &dyn Fn(&mut State)| {
        let mut next = state.clone();
        change(&mut next);
        moves.push((steps, next));
    };

    for to in [point.wrapping_sub(1), point + 1] {
        if to <= case.n() + 1 {
            offer(1, &|next| (next.point, next.starting) = (to, false));
        }
    }
    let in_room = (point == 0 && case.c != 1) || (point == case.n() + 1 && case.c != 2);
    if (in_room || state.starting) && state.bottles.len() < case.m as usize {
        for drink in 1..=case.k {
            offer(0, &|next| next.bottles.push((drink, case.p)));
        }
    }
    let wanted = case.orders.get(served as usize).filter(|_| point == served + 1);
    for (place, &(drink, left)) in state.bottles.iter().enumerate() {
        if left == 0 && in_room {
            offer(0, &|next| {
                next.bottles.remove(place);
            });
        }
        if left > 0 && wanted == Some(&drink) {
            offer(0, &|next| {
                next.bottles[place].1 -= 1;
                next.served += 1;
            });
        }
    }
    moves
}
