//! Valid inputs, damaged at random: both scanner paths must agree with the naive reader.

use std::iter;

use crate::common::feed::{read, Pieces};
use crate::helpers::naive_reader;
use crate::input::saved_forms::FORMS;
use crate::support::rng::Rng;
use crate::support::shapes;

const SPLICES: &[&[u8]] = &[
    b" ",
    b"\n",
    b"\r\n",
    b"0",
    b"1",
    b" 1",
    b"0000000",
    &[b'0'; 62],
    b"\x1A",
    b"\xA0",
    b"\xC2\xA0",
    b"\xE3\x80\x80",
    b"\xE2\x80\x8B",
    b"\xE2\x80\xA8",
    b"\xE2\x80\xAE",
    b"\xC2\x85",
    b"\x85",
    b"\xEF\xBC\x91",
    b"\xEF\xBB\xBF",
    b"\xFF\xFE",
    b"\0",
    b"/",
    b":",
];

fn mutate(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let at = rng.between(0, bytes.len() as u32) as usize;
    let end = bytes.len().min(at + rng.between(0, 2) as usize);
    match rng.between(0, 9) {
        0 => bytes.truncate(at),
        1 => drop(bytes.drain(at..end)),
        2 | 3 => drop(bytes.splice(at..end, [rng.bits() as u8])),
        _ => drop(bytes.splice(at..end, rng.pick(SPLICES).iter().copied())),
    }
}

/// Does the message name the place that follows `good` good numbers?
fn names_the_place(message: &str, good: usize) -> bool {
    match ["n", "m", "k", "p", "c"].get(good) {
        Some(field) => message.contains(&format!("header field {field}")),
        None => {
            message.starts_with(&format!("seat {} ", good - 4))
                || message
                    .starts_with(&format!("cannot read the order of seat {}: a NUL", good - 4))
                || message.starts_with(&format!("input ends after {} of", good - 5))
        }
    }
}

fn ends_mid_character(bytes: &[u8]) -> bool {
    match bytes {
        [0xFE | 0xFF, ..] => bytes.len() % 2 == 1,
        _ => (1..=3).zip(bytes.iter().rev()).any(|(length, byte)| byte.leading_ones() > length),
    }
}

/// Checks one damaged input, and says whether it is still accepted.
fn check(seed: u64) -> bool {
    let mut rng = Rng::new(seed);
    let case = rng.pick(shapes::TIMED).case(rng.log_uniform(3000), seed);
    let (_, save) = if rng.one_in(2) { &FORMS[0] } else { rng.pick(FORMS) };
    let mut bytes = save(&case.text());
    for _ in 0..rng.between(1, 3) {
        mutate(&mut bytes, &mut rng);
    }
    let whole = read(|| &bytes[..]);
    let size = rng.log_uniform(5000) as usize;
    let pieces = read(|| Pieces { bytes: &bytes, sizes: iter::repeat(size) });

    match (naive_reader::read(&bytes), whole) {
        (Ok((case, surplus)), Ok(whole)) => {
            let pieces = pieces.unwrap();
            assert!(whole.0 == case && pieces.0 == case, "seed {seed}");
            // A surplus counts once it has arrived: a later piece, or half a character, has not.
            assert!(whole.1 <= surplus && pieces.1 <= surplus, "seed {seed}");
            assert!(whole.1 == surplus || ends_mid_character(&bytes), "seed {seed}");
            true
        }
        (Err(good), Err(message)) => {
            assert!(names_the_place(&message, good), "seed {seed}: {good} good, {message}");
            assert!(!message.contains(char::is_control), "seed {seed}: {message:?}");
            assert_eq!(pieces, Err(message), "seed {seed}");
            false
        }
        (expected, found) => panic!("seed {seed}: {:?}, but {:?}", expected.err(), found.err()),
    }
}

#[test]
fn both_paths_agree_with_the_naive_reader() {
    let accepted = (0..20_000).filter(|&seed| check(seed)).count();
    assert!((2_000..18_000).contains(&accepted), "{accepted} accepted: one side is barely tested");
}
