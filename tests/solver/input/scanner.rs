//! Each scanner path, directly, against `str::parse`.

use std::cell::Cell;
use std::io::{self, Read, Write};
use std::rc::Rc;

use crate::common::feed::{parsers, Pieces};
use crate::solution::cpu;
use crate::solution::scanner::{Parser, Scanner, CHUNK};
use crate::solution::text::{BUFFER, WORD};
use crate::support::rng::Rng;

const MAX: u32 = 10_000_000;

fn naive(text: &[u8]) -> Vec<u32> {
    String::from_utf8_lossy(text).split_whitespace().map(|token| token.parse().unwrap()).collect()
}

/// Gives `text` to a parser as one chunk, with blanks enough that it must reach every number.
fn parse(parser: &mut Parser, text: &[u8], max: u32) -> Option<Vec<u32>> {
    let mut chunk = [b"7654321 ", text, &[b' '; 72]].concat();
    chunk.truncate(WORD + CHUNK);
    let mut numbers = vec![0; CHUNK / 2];
    let (count, _) = parser(&chunk, max, &mut numbers)?;
    Some(numbers[..count].to_vec())
}

fn scan(source: impl Read, parser: Parser, count: usize) -> Vec<u32> {
    let mut scanner = Scanner::new(source, parser);
    let mut numbers = Vec::new();
    while numbers.len() < count {
        let (more, fault) = scanner.numbers(count - numbers.len(), MAX as usize);
        numbers.extend_from_slice(more);
        assert!(fault.is_ok(), "refused after {} numbers", numbers.len());
    }
    numbers
}

/// A number in range, of exactly `length` digits.
fn token(length: usize, rng: &mut Rng) -> String {
    let number = rng.between(1, 10_u32.pow(length.min(7) as u32) - 1);
    format!("{number:0length$}")
}

#[test]
fn the_fastest_path_is_the_vector_one_where_the_cpu_has_it() {
    #[cfg(target_arch = "x86_64")]
    let has_avx2 = is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    let has_avx2 = false;
    if !has_avx2 {
        // Written past the test harness, which hides what a passing test prints.
        writeln!(io::stderr(), "note: no AVX2 here, so the vector scanner is not tested").unwrap();
    }
    // Only the vector parser leaves alone a chunk shorter than its 64-byte block.
    let [(_, mut fastest), _] = parsers();
    let (count, _) = fastest(b"        1 2 3          ", MAX, &mut [0; 8]).unwrap();
    assert_eq!(count, if has_avx2 { 0 } else { 3 });
}

#[test]
fn parsers_take_short_tokens_and_decline_long_ones_at_every_alignment() {
    let mut rng = Rng::new(1);
    for (path, mut parser) in parsers() {
        for offset in 0..140 {
            for (first, second) in (1..=18).flat_map(|a| (1..=8).map(move |b| (a, b))) {
                let a = token(first, &mut rng);
                let b = token(second, &mut rng);
                let text = format!("{}{a} {b}\n1", " ".repeat(offset));
                let expected = (first.max(second) < 8).then(|| naive(text.as_bytes()));
                assert_eq!(parse(&mut parser, text.as_bytes(), MAX), expected, "{path}: {text:?}");
            }
        }
    }
}

#[test]
fn parsers_know_every_byte_at_every_place() {
    for (path, mut parser) in parsers() {
        for place in 0..130 {
            for byte in 0..=u8::MAX {
                let mut text = b"11 ".repeat(44);
                text[place] = byte;
                let plain = byte.is_ascii_digit() || b" \t\n\x0B\x0C\r".contains(&byte);
                let expected = plain.then(|| naive(&text));
                assert_eq!(parse(&mut parser, &text, MAX), expected, "{path}: {byte} at {place}");
            }
        }
    }
}

#[test]
fn parsers_check_the_range_in_every_lane() {
    for (path, mut parser) in parsers() {
        for max in [1, 9, 10, 255, 9_999, 10_000, 65_536, 9_999_998] {
            for (count, place) in (1..=25).flat_map(|count| (0..count).map(move |at| (count, at))) {
                for number in [0, 1, max, max + 1] {
                    let text =
                        format!("{}{number}{}", "1 ".repeat(place), " 1".repeat(count - place - 1));
                    let expected = (1..=max).contains(&number).then(|| naive(text.as_bytes()));
                    assert_eq!(
                        parse(&mut parser, text.as_bytes(), max),
                        expected,
                        "{path}: {text}"
                    );
                }
            }
        }
    }
}

#[test]
fn tokens_of_every_length_cross_a_refill_at_every_byte() {
    let mut rng = Rng::new(2);
    for length in 1..=64 {
        for before in 0..=length + 1 {
            let mut text = "123456 ".repeat(BUFFER / 7 - 10);
            text += &" ".repeat(BUFFER - before - text.len());
            text += &(token(length, &mut rng) + &" 5".repeat(100));
            let expected = naive(text.as_bytes());
            for (path, parser) in parsers() {
                let found = scan(text.as_bytes(), parser, expected.len());
                assert!(found == expected, "{path}: {before} of {length} digits before the refill");
            }
        }
    }
}

#[test]
fn random_text_in_reads_of_random_size() {
    let mut rng = Rng::new(3);
    for round in 0..300 {
        let longest = rng.between(1, 9);
        let widest = rng.log_uniform(100);
        let mut text = String::new();
        for _ in 0..3000 {
            text += &token(rng.between(1, longest) as usize, &mut rng);
            text.extend((0..rng.log_uniform(widest)).map(|_| rng.pick(&[' ', '\t', '\r', '\n'])));
        }
        let expected = naive(text.as_bytes());
        let wanted = rng.between(1, 3000) as usize;
        for (path, parser) in parsers() {
            let sizes = std::iter::repeat_with(|| rng.log_uniform(20_000) as usize);
            let found = scan(Pieces { bytes: text.as_bytes(), sizes }, parser, wanted);
            assert!(found == expected[..wanted], "{path}: round {round}");
        }
    }
}

#[test]
fn plain_text_goes_through_the_parser() {
    for (path, mut parser) in parsers() {
        let parsed = Rc::new(Cell::new(0));
        let counter = parsed.clone();
        let counting: Parser = Box::new(move |chunk, max, numbers| {
            let (count, end) = parser(chunk, max, numbers)?;
            counter.set(counter.get() + count);
            Some((count, end))
        });
        scan("1 654321\r\n".repeat(500_000).as_bytes(), counting, 1_000_000);
        assert!(parsed.get() > 990_000, "{path} parsed only {}", parsed.get());
    }
}

#[test]
fn every_read_goes_to_an_aligned_address_even_after_half_a_character() {
    struct Aligned<R>(R);
    impl<R: Read> Read for Aligned<R> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            assert_eq!((buffer.as_ptr() as usize % 64, buffer.len()), (0, BUFFER));
            self.0.read(buffer)
        }
    }
    let text = "12\u{3000}".repeat(100);
    let source = Pieces { bytes: text.as_bytes(), sizes: std::iter::repeat(7) };
    assert_eq!(scan(Aligned(source), cpu::parser(), 100), [12; 100]);
}
