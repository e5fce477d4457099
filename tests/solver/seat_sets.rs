//! The bit sets behind the marks, against a plain list of flags.

use crate::solution::seats::{Seats, BATCH};
use crate::solution::{cpu, portable};
use crate::support::rng::Rng;

/// A set of n seats, filled in by batches of random length, and a flag for each seat.
fn random_set(n: usize, rng: &mut Rng) -> (Seats, Vec<bool>) {
    let kinds = rng.log_uniform(200);
    let values: Vec<u32> = (0..n).map(|_| rng.between(1, kinds)).collect();
    let mut set = Seats::new(n);
    let mut rest = &values[..];
    while !rest.is_empty() {
        let (batch, later) = rest.split_at(rest.len().min(rng.between(0, BATCH as u32) as usize));
        set.extend_where(batch, 1);
        rest = later;
    }
    set.extend_where(rest, 1);
    (set, values.iter().map(|&value| value == 1).collect())
}

fn assert_same([(ours, our_flags), (theirs, their_flags)]: &[(Seats, Vec<bool>); 2]) {
    let count = |flags: &[bool]| flags.iter().filter(|&&flag| flag).count();
    let n = our_flags.len();
    assert_eq!((ours.count_through(0), ours.count), (0, count(our_flags)), "n = {n}");
    for seat in 1..=n {
        assert_eq!(ours.contains(seat), our_flags[seat - 1], "seat {seat} of {n}");
        assert_eq!(ours.count_through(seat), count(&our_flags[..seat]), "seat {seat} of {n}");
    }
    let members = (1..=n).filter(|seat| our_flags[seat - 1]);
    let expected = members.map(|seat| (seat, 7 + count(&their_flags[..seat])));
    assert!(ours.each_with_count_of(theirs, 7).eq(expected), "n = {n}");
}

#[test]
fn sets_of_every_length_read_the_same_forwards_and_reversed() {
    let mut rng = Rng::new(1);
    for n in (1..=260).cycle().take(2600) {
        let mut sets = [random_set(n, &mut rng), random_set(n, &mut rng)];
        for _ in 0..3 {
            assert_same(&sets);
            sets = sets.map(|(set, flags)| (set.reversed(), flags.into_iter().rev().collect()));
        }
    }
}

#[test]
fn both_twins_gather_the_top_bits() {
    let mut rng = Rng::new(2);
    for _ in 0..1000 {
        let bits = rng.bits();
        let mut bytes = [0; 64];
        for (at, byte) in bytes.iter_mut().enumerate() {
            *byte = (bits >> at << 7 | rng.bits() >> 57) as u8;
        }
        assert_eq!((cpu::top_bits(&bytes), portable::top_bits(&bytes)), (bits, bits));
    }
}
