//! The plain solution: a buffered byte reader and a monotone queue. It trusts its input and
//! shares no code with `src/main.rs`, which the tests and the benchmark measure against it.
//!
//! dp[i] is the least total detour with a refill just after seat i. It is that refill's detour
//! plus the least dp[j] over the j that reach i: those with opened(i) - emptied(j) <= m.
//! Here opened(i) counts the bottles begun for seats 1..=i, and emptied(j) those used up by 1..=j.
//! Only empty bottles may be unloaded, so every other bottle that is begun by seat i must be aboard
//! just after the refill at j, and the cart holds m.

use std::collections::VecDeque;
use std::io::{self, BufReader, Read};

fn main() {
    println!("{}", solve(io::stdin().lock()));
}

pub fn solve(source: impl Read) -> u64 {
    let mut bytes = BufReader::with_capacity(1 << 16, source).bytes().map(Result::unwrap);
    let mut next = || -> usize {
        let digits =
            bytes.by_ref().skip_while(u8::is_ascii_whitespace).take_while(u8::is_ascii_digit);
        digits.fold(0, |number, digit| 10 * number + usize::from(digit - b'0'))
    };
    let (n, m, k, p, c) = (next(), next(), next(), next(), next());

    let mut poured = vec![0_u32; k + 1];
    let mut opened = 0;
    let mut emptied = 0;
    // (emptied(j), dp[j]) for the j that may still be best. Both rise along the queue, so
    // queue[0] is the cheapest, and the first to fall out of reach.
    let mut queue = VecDeque::from([(0, 0_u64)]);
    for seat in 1..=n {
        let poured = &mut poured[next()];
        opened += usize::from(*poured == 0);
        *poured += 1;
        if *poured as usize == p {
            *poured = 0;
            emptied += 1;
        }
        while opened - queue[0].0 > m {
            queue.pop_front();
        }
        // The rear room is n + 1 - seat away, and the next seat is n - seat back. That replaces a
        // step of 1, so it adds 2 (n - seat). The front room adds 2 seat in the same way.
        let one_way = match c {
            1 => n - seat,
            2 => seat,
            _ => seat.min(n - seat),
        };
        let total = queue[0].1 + 2 * one_way as u64;
        while matches!(queue.back(), Some(&(_, earlier)) if earlier >= total) {
            queue.pop_back();
        }
        queue.push_back((emptied, total));
    }
    // The last leg needs no refill after it, so the least total detour is the least dp[j] over
    // the j that reach seat n. That is still queue[0], since dp[n] is no smaller.
    n as u64 + 1 + queue[0].1
}
