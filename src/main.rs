//! # Case for a flight (QOJ 8918)
//!
//! A cart goes from point 0 to point n+1 and serves seats 1..=n in order. Seat i is at point i,
//! and orders a serving of one of k drinks. A bottle holds p servings of one drink, and the cart
//! holds m >= k bottles. It starts with any load. Between seats it may *refill* in a storage room,
//! at point 0 (front) or n+1 (rear): swap empty bottles for full ones. What is the least distance?
//!
//! ## Two facts
//!
//! **Cost.** The straight walk is n+1. A refill after a seat is a walk from there to a room and
//! back to the next seat, in place of one step. That adds a *detour* of `2 * seat` at the front, or
//! `2 * (n - seat)` at the rear. So refills use the front room up to some seat, the `split`, and
//! then the rear. The split is 0 with only the rear room, n with only the front, and n/2 with both.
//!
//! **Bottles.** After t orders of a drink, any route has opened at least ceil(t/p) of its bottles
//! and emptied at most floor(t/p). Finishing each bottle before opening the next meets both bounds,
//! so a second open bottle never pays. The orders of a drink then leave p-1, ..., 1, 0, p-1, ...
//! servings `left` in its bottle. *Mark* each seat that *opens* a bottle (p-1 left) or *empties*
//! one (0 left): nothing else about the orders matters.
//!
//! Refills cut a route into *legs*. A refill keeps every bottle that is part-used or unopened, and
//! adds those that will be opened next. If e bottles were emptied before the latest refill, and
//! `opened` counts all those opened so far, the cart can go on while
//!
//! ```text
//! opened - e <= m
//! ```
//!
//! A refill always reaches the next seat. Once that is served, `opened - e` counts the bottle that
//! served it and the part-used ones of other drinks. That is at most one a drink, and k <= m.
//!
//! ## One recurrence
//!
//! A front refill costs less just before a seat than just after it. If that seat empties no bottle,
//! e is the same in both places, so the cart gets just as far. So move the refill towards the front
//! until it is at a *stop*: just after a seat that empties a bottle. If it first meets the start or
//! an earlier refill, it is not needed. So refill only at stops.
//!
//! At the e-th stop, exactly e bottles have been emptied. Let `table[e]` be the least total detour
//! up to a refill there. The refill before it needs at least `opened - m` bottles emptied.
//! Take the fewest:
//!
//! ```text
//! table[0] = 0                                         no refill on this side
//! table[e] = table[max(0, opened - m)] + 2 * seat      with the e-th stop's seat and opened
//! ```
//!
//! The fewest is best because the table rises: a later stop has a larger `seat`, and builds on an
//! entry that is no earlier. That entry comes before e: `opened - e` counts the bottles that are
//! part-used at the stop, and the drink of the stop's own seat has none, so `opened - e < k <= m`.
//!
//! One *sweep* over the stops up to the split gives the table `front`.
//!
//! ## The mirror
//!
//! At the rear a later refill is cheaper, so play the flight backwards. In this *mirrored* flight,
//! seat s is the real seat n+1-s. A rear refill just before that real seat comes just after seat s,
//! and its detour is `2 * s`. So the rear room has become a front room.
//!
//! A bottle must be aboard from the seat that opens it to the seat that empties it. Backwards, the
//! cart meets the same two seats in the other order. So keep the real marks, and swap "opens" and
//! "empties".
//!
//! A bottle that never runs out cannot be unloaded, so it rides to the real end. In the mirror it
//! is `open_from_start`: no seat opens it, but it counts in `opened`. (So do not mark the reversed
//! orders afresh: that would start its drink on a full bottle, and shift every mark of the drink.)
//!
//! A leg need only carry the bottles that are opened by its end and not emptied before its start.
//! These are the same in both directions, so the same routes are legal. Each gap between seats has
//! the same part-used bottles too, and a mirrored stop is the gap just before a real seat opens a
//! bottle. That seat's drink has none there, so again `opened - e < k`.
//!
//! The same sweep, over `n - split` mirrored seats, gives the table `rear`. In the real flight,
//! `rear[f]` is the least total detour from a rear refill onwards, if f bottles are opened after
//! it. The mirrored seats end at the split, so no rear refill comes before a front one.
//!
//! ## The join
//!
//! If the flight opens B bottles in all, the cart is `short = max(0, B - m)` places short. The leg
//! between the refills of `front[e]` and `rear[f]` carries all B, except the e emptied before it
//! and the f opened after it. So it needs `e + f >= short`. Both tables rise, so the best pair adds
//! up to exactly that. No entry past `short` is used, so end each table there, or sooner if its
//! stops run out. Call its final index `last`.
//!
//! ```text
//! distance = n + 1 + min(front[e] + rear[short - e])    over short - rear.last <= e <= front.last
//! ```
//!
//! That range is never empty, as `front.last + rear.last >= short`. This is plain if a table
//! reaches `short`. If neither does, `B - front.last - rear.last` counts the bottles that are
//! part-used at the split, and those are at most k <= m.
//!
//! A missing room has no stops, so its table is just `[0]`. It all takes O(n + k) time.
//!
//! ## An example
//!
//! With n = 12, m = 3, k = 2, p = 2 and both rooms, the split is seat 6:
//!
//! ```text
//! seat      1  2  3  4  5  6 |  7  8  9 10 11 12
//! drink     1  2  1  2  1  1 |  1  1  2  2  2  1
//! opens     x  x  .  .  x  . |  x  .  x  .  x  x     7 bottles, so short = 4
//! empties   .  .  x  x  .  x |  .  x  .  x  .  .     5 bottles, so 2 never run out
//!
//!           front            |  rear
//! e         0  1  2  3       |  0  1  2  3  4
//! seat      .  3  4  6       |  .  1  2  4  6        mirrored: really seats 12, 11, 9, 7
//! opened    .  2  2  3       |  .  2  2  3  4        mirrored: 2 are open from the start
//! table     0  6  8 12       |  0  2  4  8 14        rear[4] = rear[opened - m] + 2 * 6
//! ```
//!
//! For e = 0, 1, 2, 3 the join gives 0 + 14, 6 + 8, 8 + 4 and 12 + 2. The least is 12, so the
//! distance is 25: refill at the front after seat 4, and at the rear before seat 11.
//!
//! The modules `flight`, `marks` and `route` say the same in code.

#![deny(unsafe_code)]

/// The parameters of a flight.
pub mod flight {
    /// The largest n, m, k and p accepted: ten times the statement's bound.
    pub const LIMIT: usize = 10_000_000;

    #[derive(Clone, Copy)]
    pub struct Flight {
        pub n: usize, // seats, from 1
        pub m: usize, // bottles on the cart, from k
        pub k: usize, // drinks, from 1
        pub p: usize, // servings a bottle, from 1
        /// The last seat after which a refill uses the front room.
        pub split: usize,
    }
}

/// Which seats open a bottle, and which empty one.
pub mod marks {
    use super::{counters::Counter, seats::Seats, seats::BATCH};

    /// Two sets of seats, and the bottles that are open before seat 1: none, unless mirrored.
    #[derive(Clone)]
    pub struct Marks {
        pub opens: Seats,
        pub empties: Seats,
        open_from_start: usize,
    }

    /// A seat that empties a bottle, and how many bottles have been opened once it is served.
    pub struct Stop {
        pub seat: usize,
        pub opened: usize,
    }

    impl Marks {
        pub fn new(n: usize) -> Marks {
            Marks { opens: Seats::new(n), empties: Seats::new(n), open_from_start: 0 }
        }

        /// Marks up to `BATCH` more seats. `left` has a counter for each drink, which starts at p.
        #[inline(always)]
        pub fn pour<C: Counter>(&mut self, orders: &[u32], left: &mut [C], p: C) {
            let mut left_at_seat = [p; BATCH];
            for (seat, &drink) in orders.iter().enumerate() {
                // `left == 0 ? p - 1 : left - 1` with no branch: 0 - 1 wraps to a huge number.
                left_at_seat[seat] = left[drink as usize].minus_one().min(p.minus_one());
                left[drink as usize] = left_at_seat[seat];
            }
            self.opens.extend_where(&left_at_seat[..orders.len()], p.minus_one());
            self.empties.extend_where(&left_at_seat[..orders.len()], C::from(0));
        }

        /// The marks of the same flight, played backwards.
        #[inline(always)]
        pub fn mirrored(self) -> Marks {
            Marks {
                open_from_start: self.opens.count - self.empties.count,
                opens: self.empties.reversed(),
                empties: self.opens.reversed(),
            }
        }

        /// The stops, in order.
        pub fn stops(&self) -> impl Iterator<Item = Stop> + '_ {
            let stops = self.empties.each_with_count_of(&self.opens, self.open_from_start);
            stops.map(|(seat, opened)| Stop { seat, opened })
        }
    }
}

/// The sweep and the join.
pub mod route {
    use super::{flight::Flight, marks::Marks, marks::Stop, table::Table};

    /// The table for the stops up to `last_seat`.
    #[inline(always)]
    pub fn sweep(marks: &Marks, last_seat: usize, m: usize, short: usize) -> Table {
        let last = marks.empties.count_through(last_seat).min(short);
        // An array of zeros would do. This one keeps only its latest m+1 entries: see `table`.
        let mut table = Table::new(last, m + 1);
        for (Stop { seat, opened }, e) in marks.stops().zip(1..last + 1) {
            table[e] = table[opened.saturating_sub(m)] + 2 * seat as u64;
        }
        table
    }

    /// The least distance, and the indices into `front` and `rear` that give it.
    #[inline(always)]
    pub fn shortest(flight: Flight, marks: Marks) -> (u64, usize, usize) {
        let Flight { n, m, split, .. } = flight;
        let short = marks.opens.count.saturating_sub(m);
        let front = sweep(&marks, split, m, short);
        let rear = sweep(&marks.mirrored(), n - split, m, short);

        let join = |e: usize| front[e] + rear[short - e];
        let in_both_tables = short - rear.last..=front.last;
        let e = in_both_tables.min_by_key(|&e| join(e)).expect("k <= m leaves a route");
        (n as u64 + 1 + join(e), e, short - e)
    }
}

// That is the whole solution. The rest prints a route (`plan`), runs the program (`main`), saves
// time and memory (`shortcut` to `table`), and reads the input (`input` to `x86`).

/// A shortest route in full, traced back through the recurrence.
pub mod plan {
    use std::io::{self, BufWriter, Write};

    use super::{flight::Flight, marks::Marks, route, seats::BATCH};

    /// The seats of the refills that make up `table[e]`, from the last to the first.
    fn trace(marks: &Marks, m: usize, mut e: usize) -> Vec<usize> {
        let stops: Vec<_> = marks.stops().take(e).collect();
        let mut seats = Vec::new();
        while e > 0 {
            seats.push(stops[e - 1].seat);
            e = stops[e - 1].opened.saturating_sub(m);
        }
        seats
    }

    /// Writes the distance, then a line for the start and for each refill. A leg loads the bottles
    /// that it opens, and the refill at its end unloads those that it empties.
    pub fn write(flight: Flight, orders: &[u32], out: impl Write) -> io::Result<()> {
        let Flight { n, m, k, .. } = flight;
        let p = flight.p as u32;
        let mut marks = Marks::new(n);
        let mut left = vec![p; k + 1];
        orders.chunks(BATCH).for_each(|orders| marks.pour(orders, &mut left, p));
        let (distance, e, f) = route::shortest(flight, marks.clone());
        let front = trace(&marks, m, e);
        let rear = trace(&marks.clone().mirrored(), m, f);
        // Each refill as the seat that it follows, its room and its detour.
        let front = front.iter().rev().map(|&seat| (seat, "front", 2 * seat));
        let rear = rear.iter().map(|&seat| (n - seat, "rear", 2 * seat));
        let mut refills = front.chain(rear).peekable();

        let mut out = BufWriter::with_capacity(1 << 16, out);
        let mut empty = 0;
        write!(out, "{distance}\nstart: load")?;
        for (seat, drink) in (1..).zip(orders) {
            if marks.opens.contains(seat) {
                write!(out, " {drink}")?;
            }
            empty += usize::from(marks.empties.contains(seat));
            if let Some((_, room, detour)) = refills.next_if(|&(after, ..)| after == seat) {
                write!(out, "\nafter seat {seat}: {room} room (+{detour}), ")?;
                write!(out, "unload {empty} empty, load")?;
                empty = 0;
            }
        }
        writeln!(out)?;
        out.flush()
    }
}

use std::io::{self, ErrorKind, Read, Write};
use std::{env, ffi::OsString, fs::File, process::ExitCode};

#[cfg(not(target_arch = "x86_64"))]
pub use self::portable as cpu;
#[cfg(target_arch = "x86_64")]
pub use self::x86 as cpu;
use self::{flight::Flight, input::Input};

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
    let misuse = |message: String| exit(Err(format!("{message}\n{USAGE}")), 2);
    let mut file = None;
    let mut plan = false;
    for argument in env::args_os().skip(1) {
        match &*argument.to_string_lossy() {
            "-h" | "--help" => return exit(print(&format!("{USAGE}\n\n{HELP}")), 1),
            "-V" | "--version" => return exit(print(VERSION), 1),
            "--plan" => plan = true,
            text => {
                if text.starts_with('-') && text != "-" {
                    return misuse(format!("unknown option {text:?}"));
                }
                if file.replace(argument.clone()).is_some() {
                    return misuse(format!("{text:?} is a second FILE"));
                }
            }
        }
    }
    exit(answer(file.filter(|name| name != "-"), plan), 1)
}

fn exit(result: Result<(), String>, status_if_failed: u8) -> ExitCode {
    if let Err(message) = result {
        let _ = writeln!(io::stderr(), "error: {message}");
        return ExitCode::from(status_if_failed);
    }
    ExitCode::SUCCESS
}

fn print(text: &str) -> Result<(), String> {
    writeln!(io::stdout(), "{text}").map_err(cannot_write)
}

fn cannot_write(cause: io::Error) -> String {
    format!("cannot write the output: {cause}")
}

fn answer(file: Option<OsString>, plan: bool) -> Result<(), String> {
    let source: Box<dyn Read> = match file {
        Some(name) => {
            Box::new(File::open(&name).map_err(|cause| format!("cannot open {name:?}: {cause}"))?)
        }
        None => Box::new(io::stdin()),
    };
    let mut input = Input::open(source, cpu::parser())?;
    if !plan {
        let distance = solve(&mut input)?;
        input.close(io::stderr())?;
        return print(&distance.to_string());
    }
    let mut orders = Vec::new();
    input.read_orders(|more| orders.extend_from_slice(more))?;
    input.close(io::stderr())?;
    match plan::write(input.flight, &orders, io::stdout()) {
        // Whoever pipes a plan into `head` has seen enough.
        Err(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.map_err(cannot_write),
    }
}

/// Reads and checks every order, keeps none, and gives the least distance.
pub fn solve(input: &mut Input<impl Read>) -> Result<u64, String> {
    let flight = input.flight;
    if let Some(distance) = shortcut(flight) {
        return input.read_orders(|_| {}).map(|()| distance);
    }
    let marks = counters::mark(input)?;
    Ok(cpu::accelerated(
        #[inline(always)]
        || route::shortest(flight, marks).0,
    ))
}

/// The least distance, for the two kinds of flight whose orders cannot matter.
pub fn shortcut(flight: Flight) -> Option<u64> {
    let Flight { n, m, k, p, split } = flight;
    if k.min(n) + n.saturating_sub(k) / p <= m {
        // A drink's first bottle takes one order to open, and each further one takes p. So no
        // orders can open more bottles than the cart holds, and `short` is 0.
        Some(n as u64 + 1)
    } else if p == 1 {
        // Every seat is a stop, so both tables are the arithmetic series 2 * (e + (e - m) + ...).
        // That is convex in e, so the best e is as near to half of `short` as the tables allow.
        let table = |e: usize| (e / m + 1) as u64 * (e + e % m) as u64;
        let short = n - m;
        let e = (short / 2).clamp(split.saturating_sub(m), split);
        Some(n as u64 + 1 + table(e) + table(short - e))
    } else {
        None
    }
}

/// Marks the orders as they are read, with the quickest type of counter that holds p.
pub mod counters {
    use std::io::Read;

    use super::{cpu, input::Input, marks::Marks, seats::BATCH};

    /// An unsigned integer of any width.
    pub trait Counter: Copy + Ord + From<u8> {
        fn minus_one(self) -> Self;
    }

    macro_rules! counters {
        ($($width:ty),*) => {$(impl Counter for $width {
            fn minus_one(self) -> Self { self.wrapping_sub(1) }
        })*};
    }
    counters!(u8, u16, u32);

    pub fn mark(input: &mut Input<impl Read>) -> Result<Marks, String> {
        // Narrow counters keep many drinks in the cache. With few drinks a counter is often loaded
        // just after it is stored, and store forwarding is quicker for a `u32`.
        let p = input.flight.p as u32;
        if input.flight.k <= 8192 || p > 0xFFFF {
            mark_with(input, p)
        } else if p > 0xFF {
            mark_with(input, p as u16)
        } else {
            mark_with(input, p as u8)
        }
    }

    fn mark_with<C: Counter>(input: &mut Input<impl Read>, p: C) -> Result<Marks, String> {
        let mut marks = Marks::new(input.flight.n);
        let mut left = vec![p; input.flight.k + 1];
        input.read_orders(|orders| {
            let marks = &mut marks;
            let left = &mut left[..];
            cpu::accelerated(
                #[inline(always)]
                move || {
                    // Whole batches have their own call, so that it is compiled for their length.
                    let mut rest = orders;
                    while rest.len() >= BATCH {
                        let (batch, later) = rest.split_at(BATCH);
                        // A table this large misses the cache, so prefetch for the next batch.
                        if left.len() > 1 << 18 {
                            later.iter().take(BATCH).for_each(|&drink| cpu::prefetch(left, drink));
                        }
                        marks.pour(batch, left, p);
                        rest = later;
                    }
                    marks.pour(rest, left, p);
                },
            );
        })?;
        Ok(marks)
    }
}

/// A set of seats, at one bit a seat.
pub mod seats {
    use std::iter;

    /// The most seats that are filled in at once.
    pub const BATCH: usize = 64;

    #[derive(Clone)]
    pub struct Seats {
        /// Lowest bit first. Point 0 is bit `origin`, and the seats follow it up to bit `end`.
        words: Vec<u64>,
        origin: usize,
        end: usize,
        pub count: usize,
    }

    impl Seats {
        pub fn new(n: usize) -> Seats {
            Seats { words: vec![0; (n + 1) / 64 + 2], origin: 0, end: 1, count: 0 }
        }

        /// Fills in a seat for each of `values`. It is in the set if its value is `wanted`.
        #[inline(always)]
        pub fn extend_where<T: Copy + Eq>(&mut self, values: &[T], wanted: T) {
            let mut flags = [0; BATCH];
            for (flag, &value) in flags.iter_mut().zip(values) {
                *flag = if value == wanted { 0xFF } else { 0 };
            }
            let bits = super::cpu::top_bits(&flags);
            let word = self.end / 64;
            let shifted = u128::from(bits) << (self.end % 64);
            self.words[word + 1] = (shifted >> 64) as u64;
            self.words[word] |= shifted as u64;
            self.end += values.len();
            self.count += bits.count_ones() as usize;
        }

        /// The same set, with the seats numbered from the other end.
        #[inline(always)]
        pub fn reversed(mut self) -> Seats {
            self.words.reverse();
            self.words.iter_mut().for_each(|word| *word = word.reverse_bits());
            let last_bit = 64 * self.words.len() - 1;
            Seats { origin: last_bit - self.end, end: last_bit - self.origin, ..self }
        }

        pub fn contains(&self, seat: usize) -> bool {
            self.words[(self.origin + seat) / 64] >> ((self.origin + seat) % 64) & 1 == 1
        }

        #[inline(always)]
        pub fn count_through(&self, seat: usize) -> usize {
            let (word, bit) = ((self.origin + seat) / 64, (self.origin + seat) % 64);
            let before: usize = self.words[..word].iter().map(|&word| ones_through(word, 63)).sum();
            before + ones_through(self.words[word], bit)
        }

        /// Each seat of this set in order, with `count + other.count_through(seat)`.
        pub fn each_with_count_of<'a>(
            &'a self,
            other: &'a Seats,
            mut count: usize,
        ) -> impl Iterator<Item = (usize, usize)> + 'a {
            // The bit at which the current words start, and our bits there that are still to come.
            let mut at = 0;
            let mut ours = self.words[0];
            let mut theirs = other.words[0];
            let origin = self.origin;
            iter::from_fn(move || {
                while ours == 0 {
                    count += ones_through(theirs, 63);
                    at += 64;
                    ours = *self.words.get(at / 64)?;
                    theirs = other.words[at / 64];
                }
                let bit = ours.trailing_zeros() as usize;
                ours &= ours - 1;
                Some((at + bit - origin, count + ones_through(theirs, bit)))
            })
        }
    }

    #[inline(always)]
    fn ones_through(word: u64, bit: usize) -> usize {
        (word << (63 - bit)).count_ones() as usize
    }
}

/// An array that forgets its old entries, to save memory.
///
/// The latest m+1 entries of `front` or `rear` are enough. The sweep reads no older one, since
/// `opened >= e`. Nor does the join. Take any pair that it reads. In either table, each later stop
/// lies between the pair's refill and the split, so the pair's leg carries the bottle that is
/// emptied there. That leg carries at most m, so at most m entries follow the one that is read.
pub mod table {
    use std::ops::{Index, IndexMut};

    pub struct Table {
        pub last: usize,
        /// Entry e is at `e % ring.len()`. The length is a power of two, so that takes no division.
        ring: Vec<u64>,
    }

    impl Table {
        /// Entries `0..=last`, all 0. If they are written in order, the latest `kept` can be read.
        pub fn new(last: usize, kept: usize) -> Table {
            Table { last, ring: vec![0; kept.min(last + 1).next_power_of_two()] }
        }
    }

    impl Index<usize> for Table {
        type Output = u64;

        fn index(&self, e: usize) -> &u64 {
            &self.ring[e & (self.ring.len() - 1)]
        }
    }

    impl IndexMut<usize> for Table {
        fn index_mut(&mut self, e: usize) -> &mut u64 {
            let slot = e & (self.ring.len() - 1);
            &mut self.ring[slot]
        }
    }
}

/// The input format: which number means what, and what to say when one is wrong.
pub mod input {
    use std::io::{Read, Write};

    use super::flight::{Flight, LIMIT};
    use super::scanner::{Fault::*, Parser, Scanner};

    /// An input whose header has been read. Every error is one line for the user.
    pub struct Input<R> {
        pub flight: Flight,
        scanner: Scanner<R>,
    }

    impl<R: Read> Input<R> {
        pub fn open(source: R, parser: Parser) -> Result<Self, String> {
            let mut scanner = Scanner::new(source, parser);
            let mut field = |name, max_label, max| {
                let rule = format!("runs from 1 to {max_label}{max}");
                scanner.number(max).map_err(|fault| match fault {
                    Token(found) => format!("header field {name} is {found}, but {name} {rule}"),
                    End => format!("input ends before header field {name}, which {rule}"),
                    Unreadable(cause) => format!("cannot read header field {name}: {cause}"),
                })
            };
            let n = field("n", "", LIMIT)?;
            let m = field("m", "", LIMIT)?;
            let k = field("k", "m = ", m)?;
            let p = field("p", "", LIMIT)?;
            // For c = 1, 2 and 3: only the rear room, only the front room, both.
            let split = [0, n, n / 2][field("c", "", 3)? - 1];
            Ok(Input { flight: Flight { n, m, k, p, split }, scanner })
        }

        /// Hands the n orders to `serve`, some at a time, each in `1..=k`.
        pub fn read_orders(&mut self, mut serve: impl FnMut(&[u32])) -> Result<(), String> {
            let Flight { n, k, .. } = self.flight;
            let rule = format!("drinks run from 1 to k = {k}");
            let mut read = 0;
            while read < n {
                let (orders, fault) = self.scanner.numbers(n - read, k);
                read += orders.len();
                let seat = read + 1;
                fault.map_err(|fault| match fault {
                    Token(found) => format!("seat {seat} orders drink {found}, but {rule}"),
                    End => format!("input ends after {read} of {n} orders"),
                    Unreadable(cause) => format!("cannot read the order of seat {seat}: {cause}"),
                })?;
                serve(orders);
            }
            Ok(())
        }

        /// After the last order: warns if more than blanks has arrived.
        pub fn close(&mut self, mut warnings: impl Write) -> Result<(), String> {
            let n = self.flight.n;
            let surplus = self.scanner.has_surplus();
            if surplus.map_err(|cause| format!("cannot read past the last order: {cause}"))? {
                let _ = writeln!(warnings, "warning: ignoring the input after n = {n} orders");
            }
            Ok(())
        }
    }
}

/// Text to numbers. Plain text goes through a `Parser`, a chunk at a time. Whatever that declines
/// goes through `number`, the careful path, which reads by characters and alone reports faults.
pub mod scanner {
    use std::io::{self, Read};
    use std::iter;

    use super::text::{Text, WORD};

    /// The most bytes parsed in one call: few enough to work in the cache.
    pub const CHUNK: usize = 8192;
    /// The most bytes in a token, leading zeros included.
    const LONGEST_TOKEN: usize = 64;
    /// The most characters of a token that a message shows.
    const LONGEST_QUOTE: usize = 20;
    /// How many numbers the careful path reads before the parser gets another try.
    const CAREFUL_RUN: usize = 256;

    /// `parser(chunk, max, numbers)` writes the first numbers of a chunk, up to a blank. It takes
    /// those in `1..=max` of up to seven ASCII digits. A chunk starts with 8 bytes of look-behind.
    pub type Parser = Box<dyn FnMut(&[u8], u32, &mut [u32]) -> Parsed>;
    /// The count of numbers and where to go on from, or `None` if the chunk holds anything else.
    pub type Parsed = Option<(usize, usize)>;

    /// Why there is no next number. The texts come ready to print.
    pub enum Fault {
        Token(String),
        End,
        Unreadable(String),
    }

    pub struct Scanner<R> {
        text: Text<R>,
        parser: Parser,
        token: String,
        numbers: Vec<u32>,
    }

    impl<R: Read> Scanner<R> {
        pub fn new(source: R, parser: Parser) -> Self {
            let numbers = vec![0; CHUNK / 2];
            Scanner { text: Text::new(source), parser, token: String::new(), numbers }
        }

        /// From one to `wanted` more numbers, each in `1..=max`; or those that precede a fault.
        pub fn numbers(&mut self, wanted: usize, max: usize) -> (&[u32], Result<(), Fault>) {
            let Scanner { text, parser, numbers, .. } = self;
            // A number takes two bytes or more with its blank, so the last one wanted is never
            // in the chunk. That leaves it to `number`, which sees whether its line has ended.
            let chunk = text.peek(CHUNK.min(2 * (wanted - 1)));
            let careful = match chunk.and_then(|chunk| parser(chunk, max as u32, numbers)) {
                None => CAREFUL_RUN.min(wanted),
                Some((0, _)) => 1,
                Some((found, end)) => {
                    text.skip(end - WORD);
                    return (&self.numbers[..found], Ok(()));
                }
            };
            for at in 0..careful {
                match self.number(max) {
                    Ok(number) => self.numbers[at] = number as u32,
                    Err(fault) => return (&self.numbers[..at], Err(fault)),
                }
            }
            (&self.numbers[..careful], Ok(()))
        }

        /// The next number, in `1..=max`.
        pub fn number(&mut self, max: usize) -> Result<usize, Fault> {
            let token = &mut self.token;
            token.clear();
            while token.len() <= LONGEST_TOKEN {
                match self.text.read_char().map_err(|cause| Fault::Unreadable(cause.to_string()))? {
                    // A full-width digit. Its low byte is 32 less than that of the plain one.
                    Some(wide @ '\u{FF10}'..='\u{FF19}') => token.push((wide as u8 + 32).into()),
                    Some(next) if !is_blank(next) => token.push(next),
                    Some(_blank) => {
                        if !token.is_empty() {
                            break;
                        }
                    }
                    None => break,
                }
            }
            if token.is_empty() {
                Err(Fault::End)
            } else if token.contains('\0') {
                let cause = "a NUL suggests UTF-16 or UTF-32 text; save the input as UTF-8";
                Err(Fault::Unreadable(cause.into()))
            } else if token.len() > LONGEST_TOKEN {
                Err(Fault::Token(format!("\"{}\" (over {LONGEST_TOKEN} bytes)", shorten(token))))
            } else if !token.bytes().all(|byte| byte.is_ascii_digit()) {
                Err(Fault::Token(format!("\"{}\" (not plain digits)", shorten(token))))
            } else {
                let number = token.parse().ok().filter(|number| (1..=max).contains(number));
                number.ok_or_else(|| Fault::Token(shorten(token)))
            }
        }

        /// Does more than blanks follow? Once the current line has ended, nothing more is read.
        pub fn has_surplus(&mut self) -> io::Result<bool> {
            while !self.text.line_ended {
                match self.text.read_char()? {
                    Some(next) if is_blank(next) => {}
                    next => return Ok(next.is_some()),
                }
            }
            Ok(iter::from_fn(|| self.text.buffered_char()).any(|next| !is_blank(next)))
        }
    }

    /// Unicode white space, and the invisible marks that come with copied text.
    fn is_blank(next: char) -> bool {
        next.is_whitespace()
            || matches!(u32::from(next), 0x200B..=0x200F | 0x202A..=0x202E | 0x2060 | 0xFEFF)
    }

    /// The start of a token, with whatever a terminal would not show escaped.
    fn shorten(token: &str) -> String {
        match token.char_indices().nth(LONGEST_QUOTE) {
            Some((cut, _)) => format!("{}...", token[..cut].escape_debug()),
            None => token.escape_debug().to_string(),
        }
    }
}

/// Bytes to characters, through one fixed buffer.
pub mod text {
    use std::io::{self, ErrorKind, Read};
    use std::str;

    /// The most bytes that one read asks for.
    pub const BUFFER: usize = 64 << 10;
    /// The bytes in a `u64`. The buffer keeps this many as look-behind for the parsers.
    pub const WORD: usize = 8;
    const CACHE_LINE: usize = 64;
    /// Ends a text file in the DOS tradition.
    const CTRL_Z: char = '\u{1A}';
    const UNKNOWN: char = char::REPLACEMENT_CHARACTER;
    /// The first byte of each UTF-16 byte-order mark. UTF-8 has neither.
    const UTF16_LE: u8 = 0xFF;
    const UTF16_BE: u8 = 0xFE;

    pub struct Text<R> {
        source: R,
        /// `buffer[at..end]` has arrived and is still to be read.
        buffer: Vec<u8>,
        at: usize,
        end: usize,
        first_byte: Option<u8>,
        ended: bool,
        /// Whether the last character read ended a line.
        pub line_ended: bool,
    }

    impl<R: Read> Text<R> {
        pub fn new(source: R) -> Self {
            let buffer = vec![0; 2 * CACHE_LINE + BUFFER];
            let at = WORD;
            Text { source, buffer, at, end: at, first_byte: None, ended: false, line_ended: false }
        }

        /// The look-behind and up to `ahead` bytes more, unless the text is UTF-16.
        pub fn peek(&self, ahead: usize) -> Option<&[u8]> {
            let shown = self.at - WORD..self.end.min(self.at + ahead);
            (!matches!(self.first_byte?, UTF16_LE | UTF16_BE)).then(|| &self.buffer[shown])
        }

        /// Passes over unread bytes that `peek` has shown.
        pub fn skip(&mut self, bytes: usize) {
            self.at += bytes;
        }

        /// The next character, or `None` at the end of the input.
        pub fn read_char(&mut self) -> io::Result<Option<char>> {
            loop {
                let next = self.buffered_char();
                if next.is_some() || self.ended {
                    return Ok(next);
                }
                // Read to an aligned address: at some others, a Zen 3 copies far more slowly.
                let start = 2 * CACHE_LINE - self.buffer.as_ptr() as usize % CACHE_LINE;
                let at = start - (self.end - self.at);
                self.buffer.copy_within(self.at - WORD..self.end, at - WORD);
                self.at = at;
                self.end = start;
                match self.source.read(&mut self.buffer[start..start + BUFFER]) {
                    Ok(0) => self.ended = true,
                    Ok(length) => self.end += length,
                    Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                    Err(cause) => return Err(cause),
                }
            }
        }

        /// The next character, if all of it has arrived.
        pub fn buffered_char(&mut self) -> Option<char> {
            let unread = &self.buffer[self.at..self.end];
            let first = *unread.first()?;
            let decoded = match *self.first_byte.get_or_insert(first) {
                UTF16_LE => decode_utf16(unread, u16::from_le_bytes),
                UTF16_BE => decode_utf16(unread, u16::from_be_bytes),
                _ => decode_utf8(unread),
            };
            // Wait for the rest of a character, unless no more will come.
            let (next, length) = decoded.or_else(|| self.ended.then(|| stray(first)))?;
            if next == CTRL_Z {
                self.at = self.end;
                self.ended = true;
                return None;
            }
            self.at += length;
            self.line_ended = matches!(next, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
            Some(next)
        }
    }

    /// The first character and its length in bytes, or `None` if it is cut short.
    fn decode_utf8(bytes: &[u8]) -> Option<(char, usize)> {
        if bytes[0].is_ascii() {
            return Some((bytes[0].into(), 1));
        }
        let length = bytes[0].leading_ones() as usize;
        match str::from_utf8(bytes.get(..length).unwrap_or(bytes)) {
            Ok(text) => Some((text.chars().next()?, length)),
            Err(error) => error.error_len().is_some().then(|| stray(bytes[0])),
        }
    }

    fn decode_utf16(bytes: &[u8], join: fn([u8; 2]) -> u16) -> Option<(char, usize)> {
        let unit = join([bytes[0], *bytes.get(1)?]);
        Some((char::from_u32(unit.into()).unwrap_or(UNKNOWN), 2))
    }

    /// A byte that is part of no character may be Ctrl-Z, or a code page's no-break space.
    fn stray(byte: u8) -> (char, usize) {
        (if matches!(byte, 0x1A | 0xA0) { byte.into() } else { UNKNOWN }, 1)
    }
}

/// The plain twin of each function in `x86`, for any CPU.
#[allow(dead_code)]
pub mod portable {
    use super::{scanner::Parsed, scanner::Parser, text::WORD};

    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

    pub fn accelerated<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    pub fn prefetch<T>(_: &[T], _: u32) {}

    pub fn top_bits(bytes: &[u8; 64]) -> u64 {
        // One multiplication gathers the top bits of a word in its last byte.
        let tops = bytes.chunks_exact(WORD).map(|bytes| word(bytes) & (EACH_BYTE * 128));
        tops.rev().fold(0, |bits, tops| bits << 8 | tops.wrapping_mul(0x0002_0408_1020_4081) >> 56)
    }

    pub fn parser() -> Parser {
        Box::new(parse)
    }

    /// One number at a time, all its digits at once in a `u64`.
    fn parse(chunk: &[u8], max: u32, numbers: &mut [u32]) -> Parsed {
        let mut at = WORD;
        let mut count = 0;
        while let Some(bytes) = chunk.get(at..at + WORD) {
            // Digits turn into 0..=9, the only bytes that stay below 128 when 118 is added.
            let digits = word(bytes) ^ (EACH_BYTE * u64::from(b'0'));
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

    fn word(bytes: &[u8]) -> u64 {
        u64::from_le_bytes(std::array::from_fn(|at| bytes[at]))
    }
}

/// All the `unsafe` in the program: three small aids to speed, and the vector parser.
///
/// Every `unsafe fn` here asks one thing of its caller: a CPU with AVX2 and POPCNT.
// Compilers disagree on which intrinsics need an `unsafe` block, and warn either way.
#[allow(unsafe_code, unsafe_op_in_unsafe_fn)]
#[cfg(target_arch = "x86_64")]
pub mod x86 {
    use std::arch::x86_64::*;

    use super::scanner::{Parsed, Parser, CHUNK};
    use super::text::WORD;

    /// The bytes that one `u64` has a bit for.
    const BLOCK: usize = 64;

    fn has_avx2() -> bool {
        is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt")
    }

    /// Does `work`. What is `#[inline(always)]` in it gets a second copy, with AVX2 and POPCNT.
    pub fn accelerated<T>(work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,popcnt")]
        unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        if !has_avx2() {
            return work();
        }
        // SAFETY: the check above found both features.
        unsafe { with_avx2(work) }
    }

    /// Asks for `table[index]` to be brought into the cache.
    pub fn prefetch<T>(table: &[T], index: u32) {
        // SAFETY: every x86-64 CPU has the instruction, and it faults on no address.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(table.as_ptr().wrapping_add(index as usize).cast()) }
    }

    /// The top bit of each byte, the first byte's lowest.
    #[inline(always)]
    pub fn top_bits(bytes: &[u8; 64]) -> u64 {
        bytes.chunks_exact(16).rev().fold(0, |bits, bytes| {
            // SAFETY: every x86-64 CPU has SSE2, and the slice has the 16 bytes that are read.
            bits << 16 | unsafe { _mm_movemask_epi8(_mm_loadu_si128(bytes.as_ptr().cast())) } as u64
        })
    }

    /// The vector parser on a CPU that can run it, and otherwise the portable one.
    pub fn parser() -> Parser {
        if !has_avx2() {
            return super::portable::parser();
        }
        let mut words = vec![0; CHUNK / 2 + BLOCK];
        // SAFETY: this closure exists only if the check above found both features.
        Box::new(move |chunk, max, numbers| unsafe { parse(chunk, &mut words, max, numbers) })
    }

    /// Three passes find where numbers end, gather each into a `u64` word, and convert eight
    /// words at a time. They are inlined here, and so get these features too.
    #[target_feature(enable = "avx2,popcnt")]
    unsafe fn parse(chunk: &[u8], words: &mut [u64], max: u32, numbers: &mut [u32]) -> Parsed {
        // `convert` sees the look-behind, and knows only ASCII blanks.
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
        let mut ends = [[0; 8]; CHUNK / BLOCK];
        let mut carry = 0;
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
            let mut ends = index as u8;
            let mut at = 0;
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
            let slots = &mut words[count..count + BLOCK];
            let mut filled = 0;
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
            let (low, low_long) = join_fours(&words[..4]);
            let (high, high_long) = join_fours(&words[4..]);
            let fours = _mm256_packus_epi32(low, high);
            let values = _mm256_madd_epi16(fours, _mm256_set1_epi32(10_000 << 16 | 1));
            // Packing works within each half of a vector, so the middle quarters swap.
            let values = _mm256_permute4x64_epi64::<0b11_01_10_00>(values);
            // SAFETY: the slice has eight numbers, the 32 bytes that are written.
            _mm256_storeu_si256(numbers.as_mut_ptr().cast(), values);

            let long = _mm256_or_si256(low_long, high_long);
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
