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
