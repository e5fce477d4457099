//! One input, under the statement's names.

/// The statement's least n, and its bound on n, m, k and p.
pub const FEWEST_SEATS: u32 = 3;
pub const STATEMENT_LIMIT: u32 = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Case {
    /// The bottles that the cart holds.
    pub m: u32,
    /// The drinks.
    pub k: u32,
    /// The servings in a bottle.
    pub p: u32,
    /// The rooms: 1 rear, 2 front, 3 both.
    pub c: u32,
    pub orders: Vec<u32>,
}

impl Case {
    pub fn n(&self) -> u32 {
        self.orders.len() as u32
    }

    /// The first two lines of the input.
    pub fn header(&self) -> String {
        format!("{} {} {} {}\n{}\n", self.n(), self.m, self.k, self.p, self.c)
    }

    /// The input as a judge lays it out.
    pub fn text(&self) -> String {
        let mut text = self.header().into_bytes();
        for &drink in &self.orders {
            push_number(&mut text, drink);
            text.push(b' ');
        }
        text.pop();
        text.push(b'\n');
        String::from_utf8(text).expect("an input is ASCII")
    }

    /// Counts the bottles that the orders open. If m is at least this, there is no refill.
    pub fn bottles(&self) -> u32 {
        let mut left = vec![0; self.k as usize + 1];
        let mut opened = 0;
        for &drink in &self.orders {
            let left = &mut left[drink as usize];
            opened += u32::from(*left == 0);
            *left = if *left == 0 { self.p - 1 } else { *left - 1 };
        }
        opened
    }

    pub fn obeys_the_statement(&self) -> bool {
        (FEWEST_SEATS..=STATEMENT_LIMIT).contains(&self.n())
            && (self.k..=STATEMENT_LIMIT).contains(&self.m)
            && (1..=STATEMENT_LIMIT).contains(&self.p)
            && (1..=3).contains(&self.c)
            && self.orders.iter().all(|drink| (1..=self.k).contains(drink))
    }
}

/// The cost of a run on n seats, counted in seats read. Starting a program takes about as long as
/// reading 20,000 seats, in C++ and in Python alike.
pub fn work(n: u32) -> u64 {
    20_000 + u64::from(n)
}

/// Appends `number` in decimal. This is about twice as fast as `write!`, and a stress run writes a
/// hundred million numbers.
fn push_number(text: &mut Vec<u8>, mut number: u32) {
    let start = text.len();
    while number >= 10 {
        text.push(b'0' + (number % 10) as u8);
        number /= 10;
    }
    text.push(b'0' + number as u8);
    text[start..].reverse();
}
