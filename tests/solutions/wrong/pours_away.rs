//! Wrong: the best route if part-full bottles could be thrown away at a refill.

mod input;

fn main() {
    let (flight, orders) = input::read();
    let mut best = vec![usize::MAX; flight.n + 1];
    best[0] = 0;
    for refill in 0..flight.n {
        let mut poured = vec![0; flight.k + 1];
        let mut bottles = 0;
        for seat in refill + 1..=flight.n {
            bottles += usize::from(poured[orders[seat - 1]] % flight.p == 0);
            poured[orders[seat - 1]] += 1;
            if bottles > flight.m {
                break;
            }
            let detour = if seat < flight.n { flight.detour(seat) } else { 0 };
            best[seat] = best[seat].min(best[refill] + detour);
        }
    }
    println!("{}", flight.n + 1 + best[flight.n]);
}
