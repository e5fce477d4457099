//! Wrong: always refills as late as possible, though the front room rewards going early.

mod input;

fn main() {
    let (flight, orders) = input::read();
    let mut left = vec![0; flight.k + 1];
    let mut total = flight.n + 1;
    let mut used = 0;
    let mut empty = 0;
    for (served, drink) in orders.into_iter().enumerate() {
        if left[drink] == 0 {
            if used == flight.m {
                total += flight.detour(served);
                used -= empty;
                empty = 0;
            }
            left[drink] = flight.p;
            used += 1;
        }
        left[drink] -= 1;
        empty += usize::from(left[drink] == 0);
    }
    println!("{total}");
}
