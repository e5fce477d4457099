//! Every input up to a small size.

use crate::support::case::Case;

/// All inputs with n <= `most_seats`, k <= m <= 3 and p <= 3, for each c.
pub fn up_to(most_seats: u32) -> Vec<Case> {
    let mut cases = Vec::new();
    for k in 1..=3_u32 {
        for n in 1..=most_seats {
            for code in 0..k.pow(n) {
                let orders: Vec<u32> = (0..n).map(|seat| code / k.pow(seat) % k + 1).collect();
                for m in k..=3 {
                    for (p, c) in (1..=3).flat_map(|p| (1..=3).map(move |c| (p, c))) {
                        cases.push(Case { m, k, p, c, orders: orders.clone() });
                    }
                }
            }
        }
    }
    cases
}

/// All inputs of n seats that need a refill, but for the numbering of the drinks and for drinks
/// that nobody orders.
pub fn that_refill(n: u32) -> impl Iterator<Item = Case> {
    let mut cabins = vec![(0, Vec::new())];
    for _ in 0..n {
        let longer = cabins.iter().flat_map(|(k, orders): &(u32, Vec<u32>)| {
            (1..=k + 1).map(move |drink| (drink.max(*k), [&orders[..], &[drink]].concat()))
        });
        cabins = longer.collect();
    }
    cabins.into_iter().flat_map(move |(k, orders)| {
        let mut cases = Vec::new();
        for (p, c) in (1..n).flat_map(|p| (1..=3).map(move |c| (p, c))) {
            let case = Case { m: k, k, p, c, orders: orders.clone() };
            cases.extend((k..case.bottles()).map(|m| Case { m, ..case.clone() }));
        }
        cases
    })
}
