//! The part that the wrong solutions get right.

use std::io::{self, Read};

pub struct Flight {
    pub n: usize,
    pub m: usize,
    pub k: usize,
    pub p: usize,
    c: usize,
}

impl Flight {
    pub fn detour(&self, seat: usize) -> usize {
        2 * [self.n - seat, seat, seat.min(self.n - seat)][self.c - 1]
    }
}

pub fn read() -> (Flight, Vec<usize>) {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut numbers = text.split_whitespace().map(|token| token.parse().unwrap());
    let [n, m, k, p, c] = [(); 5].map(|()| numbers.next().unwrap());
    (Flight { n, m, k, p, c }, numbers.collect())
}
