//! # Case for a flight (QOJ 8918)
//!
//! A cart goes from point 0 to point n+1 and serves seats 1..=n in order. Seat i wants a serving
//! of drink a_i, one of k. A bottle holds p servings of one drink, and the cart holds m >= k
//! bottles. It starts with any load. Between seats it may visit a storage room, at point 0
//! (front) or n+1 (rear), to swap *empty* bottles for full ones. What is the least distance?
//!
//! ## Two facts
//!
//! **Cost.** The straight walk is n+1. A refill after seat j replaces the step from j to j+1 by
//! j + (j+1) steps through the front room, or by (n+1-j) + (n-j) through the rear. So its
//! *detour* is 2j or 2(n-j), whatever else the route does. Call `split` the last seat after which
//! the front room is the one to use: n/2 when there are both.
//!
//! **Bottles.** Finishing a bottle before opening another of its drink opens bottles as late,
//! and frees places as early, as can be. So the orders alone fix `opened(i)` and `emptied(i)`,
//! the counts over seats 1..=i. After a refill at j the cart can serve through seat i exactly when
//!
//! ```text
//! opened(i) - emptied(j) <= m
//! ```
//!
//! The left side counts the bottles that are part full at j or opened in j+1..=i. All of them must
//! be aboard on leaving the room, and nothing else need be. As k <= m, seat j+1 is always in reach.
//!
//! ## The DP
//!
//! All that the future needs to know of a refill is `emptied(j)`. Let `best[e]` be the least total
//! detour of a route whose last refill came with e bottles emptied; the start is `best[0] = 0`.
//! Entry e is *live* while `opened - e <= m`. Most refills can be skipped:
//!
//! - Up to `split`, earlier is cheaper. Moving a refill back past a seat that empties nothing
//!   loses no reach, so refill only **just after a bottle runs out**. Here `best` only rises with
//!   e, which makes the oldest live entry the cheapest:
//!   `best[emptied] = best[max(0, opened - m)] + 2j`.
//! - From `split` on, later is cheaper and reaches no less far, so refill only **when the next
//!   seat needs a bottle that the cart lacks**. Counting that bottle, one entry has just died:
//!   `best[emptied] = min(best[emptied], best[opened - m - 1] + 2(n-j))`.
//!
//! The answer is n+1 plus the least live entry after seat n. It takes O(n + k) time, O(m) memory
//! and no queue. Here is sample 3, where n = 8, m = 3, p = 2 and `split` = 4:
//!
//! ```text
//! seat     1  2  3  4  5  6  7  8
//! drink    1  2  2  3  2  3  2  1
//! opened   1  2  2  3  4  4  4  4
//! emptied  0  0  1  1  1  2  3  4
//!
//! seat 3 empties a bottle:  front room after it   best[1] = best[0] + 6 = 6
//! seat 5 opens bottle m+1:  rear room before it   best[1] = min(6, best[0] + 8) = 6
//! ```
//!
//! Entries 1..=4 are live at the end and only `best[1]` was reached, so the answer is 9 + 6 = 15.
//!
//! The solution is in `flight`, `cart` and `route`, and `plan` prints a route. The rest is I/O.

#![deny(unsafe_code)]

use std::env;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::process::ExitCode;

use self::input::Input;
use self::route::Search;

// Spelled out because a judge builds without Cargo.
const VERSION: &str = "case-for-a-flight 1.0.0";
const USAGE: &str = "usage: case-for-a-flight [--plan] [FILE]";
const HELP: &str = "\
Prints the least distance for the drinks cart of QOJ 8918, \"Case for a flight\".
Reads FILE, or standard input if FILE is absent or -.

      --plan     also print a best route: each refill, and what to load
  -h, --help     show this help
  -V, --version  show the version

input:
  n m k p        seats, bottles that the cart holds, drinks (k <= m), servings
                 in a bottle: each from 1 to 10000000
  c              storage rooms: 1 rear (at n+1), 2 front (at 0), 3 both
  a_1 ... a_n    the drink that each seat orders, from 1 to k

exit status: 0 answered, 1 bad input or a failed read or write, 2 bad arguments";

fn main() -> ExitCode {
    let (status, message) = match parse_arguments().map(run) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(message)) => (1, message),
        Err(message) => (2, format!("{message}\n{USAGE}")),
    };
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::from(status)
}

enum Request {
    Print(String),
    Solve { file: Option<OsString>, plan: bool },
}

fn parse_arguments() -> Result<Request, String> {
    let (mut file, mut plan) = (None, false);
    for argument in env::args_os().skip(1) {
        match &*argument.to_string_lossy() {
            "-h" | "--help" => return Ok(Request::Print(format!("{USAGE}\n\n{HELP}"))),
            "-V" | "--version" => return Ok(Request::Print(VERSION.into())),
            "--plan" => plan = true,
            text if text.starts_with('-') && text != "-" => {
                return Err(format!("unknown option {text:?}"))
            }
            text if file.is_some() => return Err(format!("{text:?} is a second FILE")),
            _ => file = Some(argument.clone()),
        }
    }
    Ok(Request::Solve { file: file.filter(|name| name != "-"), plan })
}

fn run(request: Request) -> Result<(), String> {
    let written = match request {
        Request::Print(text) => writeln!(io::stdout(), "{text}"),
        Request::Solve { file, plan: false } => {
            let mut input = open(file)?;
            let distance = solve(&mut input)?;
            input.close(io::stderr())?;
            writeln!(io::stdout(), "{distance}")
        }
        Request::Solve { file, plan: true } => {
            let mut input = open(file)?;
            let (flight, orders) = (input.flight, input.all_orders()?);
            input.close(io::stderr())?;
            match plan::write(flight, &orders, io::stdout()) {
                // Whoever pipes a plan into `head` has seen enough.
                Err(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(()),
                written => written,
            }
        }
    };
    written.map_err(|cause| format!("cannot write the output: {cause}"))
}

fn open(file: Option<OsString>) -> Result<Input<Box<dyn Read>>, String> {
    let source: Box<dyn Read> = match file.map(|name| (File::open(&name), name)) {
        Some((Ok(file), _)) => Box::new(file),
        Some((Err(cause), name)) => return Err(format!("cannot open {name:?}: {cause}")),
        None => Box::new(io::stdin()),
    };
    Input::open(source, scanner::bulk::fastest())
}

/// Reads and checks every order, keeps none, and gives the least distance.
pub fn solve(input: &mut Input<impl Read>) -> Result<u64, String> {
    if let Some(distance) = route::from_header(input.flight) {
        return input.for_each_batch(|_| {}).map(|()| distance);
    }
    let mut search = Search::new(input.flight);
    input.for_each_batch(|orders| search.serve(orders, |_| {}))?;
    Ok(search.finish().0)
}

/// The parameters of a flight, and what follows from them alone.
pub mod flight {
    /// The largest n, m, k and p accepted: ten times the statement's bound.
    pub const LIMIT: u32 = 10_000_000;

    /// Where the storage rooms are: c = 1, 2 or 3.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub enum Rooms {
        Rear,
        Front,
        Both,
    }

    /// Every number is in `1..=LIMIT`, and `drinks <= capacity`.
    #[derive(Clone, Copy)]
    pub struct Flight {
        /// n: the seats stand at points `1..=n`.
        pub seats: u32,
        /// m: the most bottles that the cart holds.
        pub capacity: u32,
        /// k: the drinks are numbered `1..=k`.
        pub drinks: u32,
        /// p: the servings in a full bottle.
        pub servings: u32,
        pub rooms: Rooms,
    }

    impl Flight {
        /// A refill after this seat or an earlier one uses the front room; a later one, the rear.
        pub fn split(&self) -> u32 {
            match self.rooms {
                Rooms::Rear => 0,
                Rooms::Front => self.seats,
                Rooms::Both => self.seats / 2,
            }
        }

        /// The distance with no refill.
        pub fn straight_walk(&self) -> u64 {
            u64::from(self.seats) + 1
        }

        /// What a refill after `seat` adds to the distance.
        pub fn detour(&self, seat: u32) -> u64 {
            2 * u64::from(if seat <= self.split() { seat } else { self.seats - seat })
        }

        /// The most bottles that any orders could open: the first bottle of each drink takes
        /// one order to open, and each further bottle takes p.
        pub fn most_bottles(&self) -> u32 {
            let first_bottles = self.drinks.min(self.seats);
            first_bottles + (self.seats - first_bottles) / self.servings
        }
    }
}

/// Pours the orders, and lists the *stops*: the seats where a refill is worth trying.
pub mod cart {
    use std::collections::BTreeMap;

    use super::flight::Flight;

    /// The most orders served in one call.
    pub const STRETCH: usize = 1024;

    /// For each drink, a counter of the servings that its next order will leave in the bottle. It
    /// starts at `sealed`, which is p - 1, and goes back there after 0.
    pub struct Bottles {
        sealed: u32,
        counters: Counters,
    }

    enum Counters {
        /// For few drinks: a word is quicker than a byte to update twice running.
        Words(Vec<u32>),
        /// For many drinks, where page faults and cache misses cost more.
        Bytes(Vec<u8>),
        /// For many drinks and p > 256. A byte counts the first 256 servings of a bottle, then up
        /// to 255 at a time. The map holds the rest, for the few drinks that get that far.
        Laps(Vec<u8>, BTreeMap<u32, u32>),
    }

    impl Bottles {
        pub fn new(flight: Flight) -> Bottles {
            let (sealed, length) = (flight.servings - 1, flight.drinks as usize + 1);
            let counters = match sealed {
                _ if length <= 1 << 13 => Counters::Words(vec![sealed; length]),
                0..=255 => Counters::Bytes(vec![sealed as u8; length]),
                _ => Counters::Laps(vec![255; length], BTreeMap::new()),
            };
            Bottles { sealed, counters }
        }

        /// Serves `orders`, and puts the stops among them in `log`.
        pub fn serve<const FRONT: bool>(&mut self, orders: &[u32], log: &mut Log) {
            let sealed = self.sealed;
            let pour =
                move |left: u32| (left.wrapping_sub(1).min(sealed), left >= sealed, left == 0);
            match &mut self.counters {
                Counters::Words(words) => {
                    log.record::<_, FRONT>(orders, words, move |_, left| pour(left))
                }
                Counters::Bytes(bytes) => log.record::<_, FRONT>(orders, bytes, move |_, left| {
                    let (next, opens, empties) = pour(left.into());
                    (next as u8, opens, empties)
                }),
                Counters::Laps(bytes, rests) => {
                    log.record::<_, FRONT>(orders, bytes, |drink, left| {
                        let next =
                            if left > 0 { left - 1 } else { next_lap(rests, drink, sealed - 255) };
                        (next, left == 255, next == 255)
                    })
                }
            }
        }
    }

    /// The counter for a drink's next lap, or 255 if its bottle is empty.
    #[cold]
    fn next_lap(rests: &mut BTreeMap<u32, u32>, drink: u32, after_first_lap: u32) -> u8 {
        let rest = rests.entry(drink).or_insert(after_first_lap);
        let lap = (*rest).min(255);
        *rest = if lap == 0 { after_first_lap } else { *rest - lap };
        (lap as u8).wrapping_sub(1)
    }

    /// The counts so far, and the stops of the latest stretch.
    pub struct Log {
        pub served: u32,
        pub opened: u32,
        pub emptied: u32,
        stops: [(u32, u32); STRETCH],
        count: usize,
    }

    impl Log {
        pub const START: Log =
            Log { served: 0, opened: 0, emptied: 0, stops: [(0, 0); STRETCH], count: 0 };

        /// For the front room, `(j, opened(j))` for each seat j that empties a bottle. For the
        /// rear, `(j, emptied(j))` for each j whose next seat opens one.
        pub fn stops(&self) -> &[(u32, u32)] {
            &self.stops[..self.count]
        }

        /// The per-seat loop. `pour` gives a drink's next counter, and whether the order opens and
        /// empties a bottle. Those are unpredictable, so the loop does not branch on them: it
        /// writes a stop at every seat, and keeps one only by moving on to the next slot.
        #[inline(never)]
        fn record<C: Copy, const FRONT: bool>(
            &mut self,
            orders: &[u32],
            counters: &mut [C],
            mut pour: impl FnMut(u32, C) -> (C, bool, bool),
        ) {
            // In a table this large, cache misses are better started all at once.
            #[cfg(target_arch = "x86_64")]
            if counters.len() > 1 << 18 {
                orders.iter().for_each(|&drink| super::x86::prefetch(counters, drink as usize));
            }
            let (mut opened, mut emptied, mut count) = (self.opened, self.emptied, 0);
            for (&drink, seat) in orders.iter().zip(self.served + 1..) {
                let (next, opens, empties) = pour(drink, counters[drink as usize]);
                counters[drink as usize] = next;
                if FRONT {
                    opened += u32::from(opens);
                    self.stops[count] = (seat, opened);
                    count += usize::from(empties);
                } else {
                    self.stops[count] = (seat - 1, emptied);
                    count += usize::from(opens);
                    emptied += u32::from(empties);
                }
            }
            self.served += orders.len() as u32;
            self.opened = if FRONT { opened } else { opened + count as u32 };
            self.emptied = if FRONT { emptied + count as u32 } else { emptied };
            self.count = count;
        }
    }
}

/// The DP of the module doc.
pub mod route {
    use super::cart::{Bottles, Log, STRETCH};
    use super::flight::{Flight, Rooms};

    /// The total detour of an entry that no route reaches. Adding detours cannot overflow it.
    const NEVER: u64 = u64::MAX / 2;

    /// The distance, where it does not depend on the orders.
    pub fn from_header(flight: Flight) -> Option<u64> {
        let Flight { seats, capacity, .. } = flight;
        if capacity >= flight.most_bottles() {
            Some(flight.straight_walk())
        } else if flight.servings == 1 {
            // Any m seats need m bottles, so move each refill towards its room until they are all
            // m seats apart. The total is concave as they slide together, so it is least when they
            // count from an end of the cabin. Front and rear mirror each other: count from 0.
            let rooms = if flight.rooms == Rooms::Front { Rooms::Rear } else { flight.rooms };
            let flight = Flight { rooms, ..flight };
            let detours = (1..=seats / capacity).map(|refill| flight.detour(refill * capacity));
            Some(flight.straight_walk() + detours.sum::<u64>())
        } else {
            None
        }
    }

    /// A refill after `seat`, which takes a route from entry `from` of `best` to entry `to`.
    #[derive(Clone, Copy, Default)]
    pub struct Refill {
        pub seat: u32,
        pub from: u32,
        pub to: u32,
    }

    pub struct Search {
        flight: Flight,
        bottles: Bottles,
        log: Log,
        /// With this many bottles emptied, the cart can take all that it will ever need. So this
        /// entry never dies, and it stands for all later ones too.
        last: u32,
        /// A ring of the live entries and those of one stretch. Its length is a power of two.
        best: Vec<u64>,
    }

    impl Search {
        pub fn new(flight: Flight) -> Search {
            let last = flight.most_bottles().saturating_sub(flight.capacity);
            let entries = 1 + (last as usize).min(flight.capacity as usize + STRETCH);
            let best = vec![0; entries.next_power_of_two()];
            Search { flight, bottles: Bottles::new(flight), log: Log::START, last, best }
        }

        /// Serves the next orders, each in `1..=k`, and notes each refill that improves an entry.
        pub fn serve(&mut self, orders: &[u32], mut note: impl FnMut(Refill)) {
            let until_split = self.flight.split().saturating_sub(self.log.served);
            let (front, rear) = orders.split_at(orders.len().min(until_split as usize));
            front.chunks(STRETCH).for_each(|orders| self.serve_front(orders, &mut note));
            rear.chunks(STRETCH).for_each(|orders| self.serve_rear(orders, &mut note));
        }

        fn serve_front(&mut self, orders: &[u32], note: &mut impl FnMut(Refill)) {
            let fresh = self.log.emptied + 1..self.last + 1;
            self.bottles.serve::<true>(orders, &mut self.log);
            let (best, slot) = ring(&mut self.best);
            for (&(seat, opened), to) in self.log.stops().iter().zip(fresh) {
                let from = opened.saturating_sub(self.flight.capacity);
                best[slot(to)] = best[slot(from)] + 2 * u64::from(seat);
                note(Refill { seat, from, to });
            }
        }

        fn serve_rear(&mut self, orders: &[u32], note: &mut impl FnMut(Refill)) {
            let (Flight { seats, capacity, .. }, last) = (self.flight, self.last);
            let Log { opened, emptied, .. } = self.log;
            self.bottles.serve::<false>(orders, &mut self.log);
            let (best, slot) = ring(&mut self.best);
            for fresh in emptied + 1..self.log.emptied.min(last) + 1 {
                best[slot(fresh)] = NEVER;
            }
            // The first m bottles were aboard from the start. Each one after them kills an entry.
            let stops = self.log.stops().get(capacity.saturating_sub(opened) as usize..);
            let dying = opened.saturating_sub(capacity)..;
            for (&(seat, emptied), from) in stops.unwrap_or(&[]).iter().zip(dying) {
                let to = emptied.min(last);
                let total = best[slot(from)] + 2 * u64::from(seats - seat);
                if total < best[slot(to)] {
                    note(Refill { seat, from, to });
                }
                best[slot(to)] = best[slot(to)].min(total);
            }
        }

        /// After all n orders: the least distance, and the entry that it comes from.
        pub fn finish(mut self) -> (u64, u32) {
            let Log { opened, emptied, .. } = self.log;
            let live = opened.saturating_sub(self.flight.capacity)..emptied.min(self.last) + 1;
            let (best, slot) = ring(&mut self.best);
            let entry = live.min_by_key(|&entry| best[slot(entry)]).expect("k <= m leaves a route");
            (self.flight.straight_walk() + best[slot(entry)], entry)
        }
    }

    /// The ring, and the slot of an entry in it, cut so that indexing needs no bounds check.
    fn ring(best: &mut [u64]) -> (&mut [u64], impl Fn(u32) -> usize + 'static) {
        let mask = best.len() - 1;
        (&mut best[..=mask], move |entry| entry as usize & mask)
    }
}

/// A best route, traced back through the same DP.
pub mod plan {
    use std::io::{self, BufWriter, Write};

    use super::flight::Flight;
    use super::route::{Refill, Search};

    /// The least distance, and the seats where the legs of a best route end, from last to first.
    fn legs(flight: Flight, orders: &[u32]) -> (u64, Vec<u32>) {
        let mut best_into = vec![Refill::default(); flight.most_bottles() as usize + 1];
        let mut search = Search::new(flight);
        search.serve(orders, |refill| best_into[refill.to as usize] = refill);

        let (distance, mut entry) = search.finish();
        let mut ends = vec![flight.seats];
        while entry > 0 {
            let Refill { seat, from, .. } = best_into[entry as usize];
            ends.push(seat);
            entry = from;
        }
        (distance, ends)
    }

    /// Writes the distance, then a line for the start and for each refill. A leg loads the bottles
    /// that it opens, and the refill at its end unloads those that it empties.
    pub fn write(flight: Flight, orders: &[u32], out: impl Write) -> io::Result<()> {
        let (distance, ends) = legs(flight, orders);
        let mut out = BufWriter::with_capacity(1 << 16, out);
        let (mut poured, mut served) = (vec![0; flight.drinks as usize + 1], 0);
        write!(out, "{distance}\nstart: load")?;
        for &seat in ends.iter().rev() {
            let mut empty = 0;
            for &drink in &orders[served..seat as usize] {
                let poured = &mut poured[drink as usize];
                if *poured == 0 {
                    write!(out, " {drink}")?;
                }
                *poured = (*poured + 1) % flight.servings;
                empty += u32::from(*poured == 0);
            }
            served = seat as usize;
            writeln!(out)?;
            if seat < flight.seats {
                let room = if seat <= flight.split() { "front" } else { "rear" };
                let detour = flight.detour(seat);
                write!(
                    out,
                    "after seat {seat}: {room} room (+{detour}), unload {empty} empty, load"
                )?;
            }
        }
        out.flush()
    }
}

/// The input format: which number means what, and what to say when one is wrong.
pub mod input {
    use std::io::{Read, Write};

    use super::flight::{Flight, Rooms, LIMIT};
    use super::scanner::{bulk::Parser, Fault, Scanner};

    /// How many numbers come before the first order: n, m, k, p and c.
    const HEADER: u32 = 5;

    /// An input whose header has been read. Every error is one line for the user.
    pub struct Input<R> {
        pub flight: Flight,
        scanner: Scanner<R>,
    }

    impl<R: Read> Input<R> {
        pub fn open(source: R, parser: Parser) -> Result<Self, String> {
            let mut scanner = Scanner::new(source, parser);
            let mut field = |name: &str, max_label: &str, max: u32| {
                scanner.number(max).map_err(|fault| {
                    let rule = format!("runs from 1 to {max_label}{max}");
                    match fault {
                        Fault::Token(found) => {
                            format!("header field {name} is {found}, but {name} {rule}")
                        }
                        Fault::End => {
                            format!("input ends before header field {name}, which {rule}")
                        }
                        Fault::Read(cause) => format!("cannot read header field {name}: {cause}"),
                    }
                })
            };
            let seats = field("n", "", LIMIT)?;
            let capacity = field("m", "", LIMIT)?;
            let drinks = field("k", "m = ", capacity)?;
            let servings = field("p", "", LIMIT)?;
            let rooms = match field("c", "", 3)? {
                1 => Rooms::Rear,
                2 => Rooms::Front,
                _ => Rooms::Both,
            };
            let flight = Flight { seats, capacity, drinks, servings, rooms };
            Ok(Input { flight, scanner })
        }

        /// Hands the n orders to `serve` in batches, each order in `1..=k`.
        pub fn for_each_batch(&mut self, mut serve: impl FnMut(&[u32])) -> Result<(), String> {
            let (scanner, total) = (&mut self.scanner, HEADER + self.flight.seats);
            while scanner.count < total {
                match scanner.batch((total - scanner.count) as usize, self.flight.drinks) {
                    Ok(orders) => serve(orders),
                    Err(fault) => {
                        return Err(blame(fault, scanner.count - HEADER + 1, self.flight))
                    }
                }
            }
            Ok(())
        }

        pub fn all_orders(&mut self) -> Result<Vec<u32>, String> {
            let mut orders = Vec::new();
            self.for_each_batch(|batch| orders.extend_from_slice(batch)).map(|()| orders)
        }

        /// After the last order: warns if more than blanks has arrived.
        pub fn close(mut self, mut warnings: impl Write) -> Result<(), String> {
            let surplus = self.scanner.has_surplus();
            if surplus.map_err(|cause| format!("cannot read past the last order: {cause}"))? {
                let n = self.flight.seats;
                let _ = writeln!(warnings, "warning: ignoring the input after n = {n} orders");
            }
            Ok(())
        }
    }

    fn blame(fault: Fault, seat: u32, Flight { seats: n, drinks: k, .. }: Flight) -> String {
        match fault {
            Fault::Token(a) => {
                format!("seat {seat} orders drink {a}, but drinks run from 1 to k = {k}")
            }
            Fault::End => format!("input ends after {} of {n} orders", seat - 1),
            Fault::Read(cause) => format!("cannot read the order of seat {seat}: {cause}"),
        }
    }
}

/// Bytes to numbers, through one fixed buffer.
///
/// Plain text goes through `bulk`, two kilobytes at a time. Whatever that declines goes through
/// `Scanner::number`, the careful path, which reads by characters and alone reports faults.
pub mod scanner {
    use std::io::{self, ErrorKind, Read};

    use self::bulk::{Parser, CHUNK, WORD};
    use self::text::Text;

    /// The most bytes in a token, leading zeros included.
    const LONGEST_TOKEN: usize = 64;
    /// The most characters of a token that a message shows.
    const LONGEST_QUOTE: usize = 20;
    /// How many numbers the careful path reads before `bulk` gets another try.
    const CAREFUL_BATCH: usize = 256;

    /// Why there is no next number.
    pub enum Fault {
        /// The token is not a number in range. It comes ready to print.
        Token(String),
        End,
        Read(io::Error),
    }

    pub struct Scanner<R> {
        text: Text<R>,
        parser: Parser,
        token: String,
        numbers: Vec<u32>,
        /// How many good numbers have been read.
        pub count: u32,
    }

    impl<R: Read> Scanner<R> {
        pub fn new(source: R, parser: Parser) -> Self {
            let (text, numbers) = (Text::new(source), vec![0; CHUNK / 2]);
            Scanner { text, parser, token: String::new(), numbers, count: 0 }
        }

        /// The next numbers, each in `1..=max`: at least one, and at most `wanted`.
        pub fn batch(&mut self, wanted: usize, max: u32) -> Result<&[u32], Fault> {
            // A number takes two bytes or more with its blank, so the last one wanted is never
            // in the chunk. That leaves it to `number`, which sees whether its line has ended.
            let careful = match self.text.peek(WORD, CHUNK.min(2 * (wanted - 1))) {
                None => 1,
                Some(chunk) => match (self.parser)(chunk, max, &mut self.numbers) {
                    None => CAREFUL_BATCH.min(wanted),
                    Some((0, _)) => 1,
                    Some((found, end)) => {
                        self.text.skip(end - WORD);
                        self.count += found as u32;
                        return Ok(&self.numbers[..found]);
                    }
                },
            };
            for at in 0..careful {
                self.numbers[at] = self.number(max)?;
            }
            Ok(&self.numbers[..careful])
        }

        /// The next number, in `1..=max`.
        pub fn number(&mut self, max: u32) -> Result<u32, Fault> {
            self.token.clear();
            while self.token.len() <= LONGEST_TOKEN {
                match self.text.read_char().map_err(Fault::Read)? {
                    Some(next) if !is_blank(next) => self.token.push(next),
                    _ if !self.token.is_empty() => break,
                    Some(_) => {}
                    None => return Err(Fault::End),
                }
            }
            let token = &self.token;
            let found = if token.len() > LONGEST_TOKEN {
                format!("\"{}\" (over {LONGEST_TOKEN} bytes)", shorten(token))
            } else if !token.bytes().all(|byte| byte.is_ascii_digit()) {
                format!("\"{}\" (not plain digits)", shorten(token))
            } else if let Some(number) = token.parse().ok().filter(|n| (1..=max).contains(n)) {
                self.count += 1;
                return Ok(number);
            } else {
                shorten(token)
            };
            Err(Fault::Token(found))
        }

        /// Does more than blanks follow? Waits for the end of the current line, but no longer.
        pub fn has_surplus(&mut self) -> io::Result<bool> {
            loop {
                self.text.stop_waiting_if_line_ended();
                match self.text.read_char() {
                    Ok(Some(next)) if is_blank(next) => {}
                    Ok(next) => return Ok(next.is_some()),
                    Err(cause) if cause.kind() == ErrorKind::WouldBlock => return Ok(false),
                    Err(cause) => return Err(cause),
                }
            }
        }
    }

    /// ASCII white space; the no-break, zero-width and ideographic spaces; the byte-order mark.
    fn is_blank(character: char) -> bool {
        matches!(character, ' ' | '\t'..='\r' | '\u{A0}' | '\u{200B}' | '\u{3000}' | '\u{FEFF}')
    }

    /// The start of a token, with whatever a terminal would not show escaped.
    fn shorten(token: &str) -> String {
        match token.char_indices().nth(LONGEST_QUOTE) {
            Some((cut, _)) => format!("{}...", token[..cut].escape_debug()),
            None => token.escape_debug().to_string(),
        }
    }

    /// The buffer, and the characters in it.
    pub mod text {
        use std::io::{self, ErrorKind, Read};
        use std::str;

        /// A little more than the 64 KiB that a pipe holds, so a read that fills the buffer comes
        /// from a file, and another one will not block.
        pub const BUFFER: usize = 68 << 10;
        /// Ends a text file in the DOS tradition.
        const CTRL_Z: char = '\u{1A}';

        #[derive(Clone, Copy)]
        enum Encoding {
            Utf8,
            Utf16(fn([u8; 2]) -> u16),
        }

        pub struct Text<R> {
            source: R,
            /// `buffer[at..end]` has arrived and is still to be read.
            buffer: Vec<u8>,
            at: usize,
            end: usize,
            /// Known from the first byte on.
            encoding: Option<Encoding>,
            line_ended: bool,
            input_ended: bool,
            may_wait: bool,
        }

        impl<R: Read> Text<R> {
            pub fn new(source: R) -> Self {
                Text {
                    source,
                    buffer: vec![0; BUFFER],
                    at: 0,
                    end: 0,
                    encoding: None,
                    line_ended: false,
                    input_ended: false,
                    may_wait: true,
                }
            }

            /// The last `behind` bytes read and up to `ahead` unread ones, if the buffer goes back
            /// that far and holds UTF-8.
            pub fn peek(&self, behind: usize, ahead: usize) -> Option<&[u8]> {
                let shown = self.at.checked_sub(behind)?..self.end.min(self.at + ahead);
                matches!(self.encoding, Some(Encoding::Utf8)).then(|| &self.buffer[shown])
            }

            /// Passes over unread bytes that `peek` has shown.
            pub fn skip(&mut self, bytes: usize) {
                self.at += bytes;
            }

            /// If the last character ended a line, then from now on a read that might block is
            /// not made: it fails with `WouldBlock`.
            pub fn stop_waiting_if_line_ended(&mut self) {
                self.may_wait &= !self.line_ended;
            }

            /// The next character, or `None` at the end of the input.
            pub fn read_char(&mut self) -> io::Result<Option<char>> {
                let first = match self.byte_if(|_| true)? {
                    Some(byte) => byte,
                    None => return Ok(None),
                };
                // UTF-8 has no FF or FE, and a UTF-16 byte-order mark starts with one of them.
                let encoding = *self.encoding.get_or_insert(match first {
                    0xFF => Encoding::Utf16(u16::from_le_bytes),
                    0xFE => Encoding::Utf16(u16::from_be_bytes),
                    _ => Encoding::Utf8,
                });
                let character = match encoding {
                    Encoding::Utf8 if first.is_ascii() => char::from(first),
                    Encoding::Utf8 => self.finish_utf8(first)?,
                    Encoding::Utf16(join) => match self.byte_if(|_| true)? {
                        None if char::from(first) == CTRL_Z => CTRL_Z,
                        second => second
                            .and_then(|second| char::from_u32(join([first, second]).into()))
                            .unwrap_or(char::REPLACEMENT_CHARACTER),
                    },
                };
                if character == CTRL_Z {
                    (self.at, self.input_ended) = (self.end, true);
                    return Ok(None);
                }
                self.line_ended = matches!(character, '\n' | '\r');
                Ok(Some(character))
            }

            /// What is not UTF-8 counts as Latin-1, where A0 is the no-break space.
            fn finish_utf8(&mut self, first: u8) -> io::Result<char> {
                let mut bytes = [first, 0, 0, 0];
                for byte in bytes.iter_mut().take(first.leading_ones() as usize).skip(1) {
                    *byte = self.byte_if(|next| next.leading_ones() == 1)?.unwrap_or(0);
                }
                let decoded = str::from_utf8(&bytes).ok().and_then(|text| text.chars().next());
                Ok(decoded.unwrap_or(char::from(first)))
            }

            /// Takes the next byte, if there is one and it `fits`.
            fn byte_if(&mut self, fits: impl Fn(u8) -> bool) -> io::Result<Option<u8>> {
                while self.at == self.end && !self.input_ended {
                    if !self.may_wait && self.end < BUFFER {
                        return Err(ErrorKind::WouldBlock.into());
                    }
                    match self.source.read(&mut self.buffer) {
                        Ok(0) => self.input_ended = true,
                        Ok(length) => (self.at, self.end) = (0, length),
                        Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                        Err(cause) => return Err(cause),
                    }
                }
                let unread = &self.buffer[self.at..self.end];
                let byte = unread.first().copied().filter(|&byte| fits(byte));
                self.at += usize::from(byte.is_some());
                Ok(byte)
            }
        }
    }

    /// Plain text in bulk: numbers of up to seven digits, in range, between ASCII blanks.
    pub mod bulk {
        /// The most bytes parsed in one call: few enough to work in the first-level cache.
        pub const CHUNK: usize = 2048;
        /// The bytes in a `u64`.
        pub const WORD: usize = 8;

        /// `parser(chunk, max, numbers)` writes the first numbers of a chunk, each in `1..=max`. It
        /// gives their count and where to go on from, or `None` if it meets anything else. The
        /// chunk's first word has been read already, up to a blank.
        pub type Parser = Box<dyn FnMut(&[u8], u32, &mut [u32]) -> Option<(usize, usize)>>;

        /// AVX2 where the CPU has it, and otherwise the portable parser.
        pub fn fastest() -> Parser {
            #[cfg(target_arch = "x86_64")]
            if let Some(parser) = super::super::x86::parser() {
                return parser;
            }
            Box::new(portable)
        }

        /// A `Parser` for any CPU: one number at a time, all its digits at once in a `u64`.
        pub fn portable(chunk: &[u8], max: u32, numbers: &mut [u32]) -> Option<(usize, usize)> {
            const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
            let (mut at, mut count) = (WORD, 0);
            while let Some(bytes) = chunk.get(at..at + WORD) {
                let mut word = [0; WORD];
                word.copy_from_slice(bytes);
                // Digits turn into 0..=9, the only bytes that stay below 128 when 118 is added.
                let digits = u64::from_le_bytes(word) ^ (EACH_BYTE * u64::from(b'0'));
                let others = (digits | digits.wrapping_add(EACH_BYTE * 118)) & (EACH_BYTE * 128);
                let length = others.trailing_zeros() as usize / 8;
                if !matches!(bytes.get(length), Some(b' ' | b'\t'..=b'\r')) {
                    return None;
                }
                if length > 0 {
                    // Shift out what follows the number, then join neighbours three times.
                    let ones = digits << (8 * (WORD - length));
                    let twos = ones.wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF_00FF_00FF;
                    let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_FFFF_0000_FFFF;
                    let number = (fours.wrapping_mul(10_000 << 32 | 1) >> 32) as u32;
                    if number == 0 || number > max {
                        return None;
                    }
                    numbers[count] = number;
                    count += 1;
                }
                at += length + 1;
            }
            Some((count, at))
        }
    }
}

/// All the `unsafe` in the program: a cache hint, and the vector parser. The parser's three passes
/// find where numbers end, gather each into a word of its own, and convert eight words at a time.
///
/// Every `unsafe fn` here asks one thing of its caller: a CPU with AVX2 and POPCNT.
// Compilers disagree on which intrinsics need an `unsafe` block, and warn either way.
#[allow(unsafe_code, unsafe_op_in_unsafe_fn)]
#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use super::scanner::bulk::{Parser, CHUNK, WORD};

    /// The bytes that one `u64` has a bit for.
    const BLOCK: usize = 64;

    /// Asks for `table[index]` to be brought into the cache.
    pub fn prefetch<T>(table: &[T], index: usize) {
        // SAFETY: every x86-64 CPU has the instruction, and it faults on no address.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(table.as_ptr().wrapping_add(index).cast()) }
    }

    /// The vector parser, on a CPU that can run it.
    pub fn parser() -> Option<Parser> {
        if !(is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt")) {
            return None;
        }
        let mut words = vec![0; CHUNK / 2 + BLOCK];
        // SAFETY: this closure exists only if the check above found both features.
        Some(Box::new(move |chunk, max, numbers| unsafe { parse(chunk, &mut words, max, numbers) }))
    }

    /// The functions below are inlined here, and so get these features too.
    #[target_feature(enable = "avx2,popcnt")]
    unsafe fn parse(
        chunk: &[u8],
        words: &mut [u64],
        max: u32,
        numbers: &mut [u32],
    ) -> Option<(usize, usize)> {
        // `convert` sees the word that was read already, and knows only ASCII blanks.
        if !chunk[..WORD].is_ascii() {
            return None;
        }
        let blocks = &chunk[..chunk.len() - (chunk.len() - WORD) % BLOCK];
        let ends = find_ends(&blocks[WORD..])?;
        let count = gather(blocks, &ends, words);
        // Fill the last group of eight with a number that is always in range.
        words[count..count + 7].fill(u64::from_le_bytes(*b"1       "));
        let last_blank = blocks.iter().rposition(|byte| !byte.is_ascii_digit())?;
        convert(&words[..count + 7], max, numbers).then_some((count, last_blank + 1))
    }

    /// A bit for each blank that follows a digit, if every byte is one or the other.
    #[inline(always)]
    unsafe fn find_ends(text: &[u8]) -> Option<[[u8; 8]; CHUNK / BLOCK]> {
        let (mut ends, mut carry) = ([[0; 8]; CHUNK / BLOCK], 0);
        for (block, ends) in text.chunks_exact(BLOCK).zip(&mut ends) {
            let digits = digit_bits(&block[..32])? | digit_bits(&block[32..])? << 32;
            *ends = ((digits << 1 | carry) & !digits).to_le_bytes();
            carry = digits >> 63;
        }
        Some(ends)
    }

    /// A bit for each digit in the first 32 bytes, if all the others are blanks.
    #[inline(always)]
    unsafe fn digit_bits(text: &[u8]) -> Option<u64> {
        let bytes = load(text);
        // Adding 70 moves the digits to 118..=127, above every other signed byte.
        let raised = _mm256_add_epi8(bytes, _mm256_set1_epi8(70));
        let digits = _mm256_cmpgt_epi8(raised, _mm256_set1_epi8(117));
        // No two blanks share their low four bits, so one lookup finds them all.
        let by_low_bits = load_twice(b" \0\0\0\0\0\0\0\0\t\n\x0B\x0C\r\0\0");
        let blanks = _mm256_cmpeq_epi8(_mm256_shuffle_epi8(by_low_bits, bytes), bytes);
        let plain = _mm256_movemask_epi8(_mm256_or_si256(digits, blanks)) == -1;
        plain.then_some(u64::from(_mm256_movemask_epi8(digits) as u32))
    }

    /// Shuffles for 16 bytes of text. Bit i of the index says that a number ends just
    /// before byte 8 + i; the shuffle puts the 8 bytes before each such end in a word, in
    /// reverse. At most four numbers end in 8 bytes, so their words fit in one vector.
    static SHUFFLES: [[u8; 32]; 256] = {
        let mut shuffles = [[0; 32]; 256];
        let mut index = 0;
        while index < 256 {
            let (mut ends, mut at) = (index as u8, 0);
            while ends != 0 && at < 32 {
                shuffles[index][at] = (ends.trailing_zeros() as usize + 7 - at % 8) as u8;
                at += 1;
                if at % 8 == 0 {
                    ends &= ends - 1;
                }
            }
            index += 1;
        }
        shuffles
    };

    /// Writes a word for each number: its digits from last to first, then the text before
    /// them. Counts the words.
    #[inline(always)]
    unsafe fn gather(chunk: &[u8], ends: &[[u8; 8]], words: &mut [u64]) -> usize {
        let mut count = 0;
        for (block, ends) in chunk.windows(WORD + BLOCK).step_by(BLOCK).zip(ends) {
            // With a slot for every bit, the compiler sees that no write needs a check.
            let (slots, mut filled) = (&mut words[count..count + BLOCK], 0);
            for (step, &ends) in ends.iter().enumerate() {
                let shuffle = load(&SHUFFLES[usize::from(ends)]);
                let four = _mm256_shuffle_epi8(load_twice(&block[WORD * step..]), shuffle);
                // SAFETY: the slice has four words, the 32 bytes that are written.
                _mm256_storeu_si256(slots[filled..filled + 4].as_mut_ptr().cast(), four);
                filled += ends.count_ones() as usize;
            }
            count += filled;
        }
        count
    }

    /// Writes the value of each word. Are they all under eight digits and in `1..=max`?
    #[inline(always)]
    unsafe fn convert(words: &[u64], max: u32, numbers: &mut [u32]) -> bool {
        let minus_one = _mm256_set1_epi32(-1);
        // The largest `value - 1`, unsigned: zeros and long numbers push it to the top.
        let mut highest = _mm256_setzero_si256();
        for (words, numbers) in words.chunks_exact(8).zip(numbers.chunks_exact_mut(8)) {
            let (low, high) = (join_fours(&words[..4]), join_fours(&words[4..]));
            let fours = _mm256_packus_epi32(low.0, high.0);
            let values = _mm256_madd_epi16(fours, _mm256_set1_epi32(10_000 << 16 | 1));
            // Packing works within each half of a vector, so the middle quarters swap.
            let values = _mm256_permute4x64_epi64::<0b11_01_10_00>(values);
            // SAFETY: the slice has eight numbers, the 32 bytes that are written.
            _mm256_storeu_si256(numbers.as_mut_ptr().cast(), values);

            let long = _mm256_or_si256(low.1, high.1);
            let checked = _mm256_or_si256(_mm256_add_epi32(values, minus_one), long);
            highest = _mm256_max_epu32(highest, checked);
        }
        let allowed = _mm256_set1_epi32(max as i32 - 1);
        let within = _mm256_cmpeq_epi32(_mm256_max_epu32(highest, allowed), allowed);
        _mm256_movemask_epi8(within) == -1
    }

    /// For each of four words: the values of its low and high four digits, and a mask that
    /// is set if it has no blank, which means that the number may be longer than the word.
    #[inline(always)]
    unsafe fn join_fours(words: &[u64]) -> (__m256i, __m256i) {
        // SAFETY: the slice has four words, the 32 bytes that are read.
        let bytes = _mm256_loadu_si256(words[..4].as_ptr().cast());
        let zero = _mm256_set1_epi8(b'0' as i8);
        let blanks = _mm256_cmpgt_epi8(zero, bytes);
        // Subtracting 1 sets the bytes before the first blank and no digit after it.
        let own = _mm256_add_epi64(blanks, _mm256_set1_epi64x(-1));
        let ones = _mm256_and_si256(_mm256_subs_epu8(bytes, zero), own);
        let twos = _mm256_maddubs_epi16(ones, _mm256_set1_epi16(10 << 8 | 1));
        let fours = _mm256_madd_epi16(twos, _mm256_set1_epi32(100 << 16 | 1));
        (fours, _mm256_cmpeq_epi64(blanks, _mm256_setzero_si256()))
    }

    /// The first 32 bytes.
    #[inline(always)]
    unsafe fn load(bytes: &[u8]) -> __m256i {
        // SAFETY: the slice has the 32 bytes that are read.
        _mm256_loadu_si256(bytes[..32].as_ptr().cast())
    }

    /// The first 16 bytes, in both halves of a vector.
    #[inline(always)]
    unsafe fn load_twice(bytes: &[u8]) -> __m256i {
        // SAFETY: the slice has the 16 bytes that are read.
        _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes[..16].as_ptr().cast()))
    }
}
