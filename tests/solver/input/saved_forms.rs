//! An input means the same however an editor, a shell or a clipboard has saved it.

use std::iter;

use crate::common::feed::{read, Pieces};
use crate::common::harness::{binary, prints, run};
use crate::helpers::naive_reader::BLANKS;
use crate::solution::{input::Input, portable};
use crate::support::case::Case;
use crate::support::shapes;

pub fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    iter::once(0xFEFF).chain(text.encode_utf16()).flat_map(bytes_of).collect()
}

fn full_width(text: &str) -> String {
    let widen = |c: char| c.to_digit(10).and_then(|digit| char::from_u32(0xFF10 + digit));
    text.chars().map(|c| widen(c).unwrap_or(c)).collect::<String>().replace(' ', "\u{3000}")
}

/// Turns the clean text into the bytes of a file.
type Save = fn(&str) -> Vec<u8>;

pub const FORMS: &[(&str, Save)] = &[
    ("clean", |text| text.into()),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR only", |text| text.replace('\n', "\r").into()),
    ("tabs and blank lines", |text| {
        format!("\n\n{text}").replace(' ', "\t ").replace('\n', " \n\r\n").into()
    }),
    ("no final newline", |text| text.trim_end().into()),
    ("one line", |text| (text.trim_end().replace('\n', " ") + "\n").into()),
    ("one value a line", |text| text.replace(' ', "\r\n").into()),
    ("a leading zero", |text| text.replace(' ', " 0").into()),
    ("many leading zeros", |text| text.replace(' ', " 000000000").into()),
    ("Ctrl-Z after the last line", |text| format!("{text}\x1A").into()),
    ("Ctrl-Z after the last digit", |text| format!("{}\x1A\x1A", text.trim_end()).into()),
    ("UTF-8 with a mark", |text| format!("\u{FEFF}{text}").into()),
    ("UTF-16LE", |text| utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes)),
    ("UTF-16BE", |text| utf16(&text.replace('\n', "\r\n"), u16::to_be_bytes)),
    ("UTF-16 with pasted spaces", |text| {
        utf16(&(text.replace(' ', "\u{A0}\u{3000}\u{200B}") + "\x1A"), u16::to_le_bytes)
    }),
    ("UTF-16 with a one-byte Ctrl-Z", |text| [utf16(text, u16::to_be_bytes), vec![0x1A]].concat()),
    ("no-break spaces", |text| text.replace(' ', "\u{A0}").into()),
    ("one-byte no-break spaces", |text| {
        text.bytes().map(|b| if b == b' ' { 0xA0 } else { b }).collect()
    }),
    ("ideographic spaces", |text| text.replace(' ', "\u{3000}").into()),
    ("zero-width spaces", |text| text.replace(' ', "\u{200B} ").replace('\n', "\n\u{200B}").into()),
    ("line separators", |text| text.replace('\n', "\u{2028}").into()),
    ("full width", |text| full_width(text).into()),
    ("UTF-16 in full width", |text| utf16(&full_width(text), u16::to_be_bytes)),
    ("a rare full-width digit", |text| text.replace("77", "7\u{FF17}").into()),
    ("a rare pasted space", |text| {
        text.replace("77 ", "77\u{3000}").replace("88 ", "88\u{A0}").into()
    }),
];

pub fn sample_3() -> Case {
    Case { m: 3, k: 3, p: 2, c: 3, orders: vec![1, 2, 2, 3, 2, 3, 2, 1] }
}

#[test]
fn the_binary_answers_silently() {
    for (form, save) in FORMS {
        assert_eq!(run(&mut binary(), &save(&sample_3().text())), prints(15), "{form}");
    }
}

#[test]
fn split_at_any_byte_or_at_every_byte() {
    let case = shapes::named("rear-room").unwrap().case(60, 1);
    for (form, save) in FORMS {
        let bytes = &save(&case.text());
        let expected = Ok((case.clone(), false));
        for first in 1..bytes.len() {
            let reading = read(|| Pieces { bytes, sizes: iter::once(first) });
            assert_eq!(reading, expected, "{form}, split at {first}");
        }
        assert_eq!(read(|| Pieces { bytes, sizes: iter::repeat(1) }), expected, "{form}");
    }
}

#[test]
fn every_blank_anywhere_in_a_large_file() {
    let case = shapes::named("skewed").unwrap().case(30_000, 3);
    for blank in BLANKS.chars() {
        let text = format!("{blank}{}", case.text()).replace("71 ", &format!("71{blank}"));
        for bytes in [text.as_bytes(), &utf16(&text, u16::to_le_bytes)] {
            assert!(read(|| bytes) == Ok((case.clone(), false)), "{blank:?}");
        }
    }
}

#[test]
fn no_other_character_is_a_blank_or_a_digit() {
    for c in ('\0'..='\u{FFFF}').filter(|&c| c != '\x1A') {
        let text = format!("1 99 99 1 1 1{c}\n");
        let mut input = Input::open(text.as_bytes(), portable::parser()).unwrap();
        let mut order = None;
        let _ = input.read_orders(|orders| order = Some(orders[0]));
        let digit = ["0123456789", "０１２３４５６７８９"]
            .iter()
            .find_map(|d| d.chars().position(|d| d == c));
        let expected = if BLANKS.contains(c) { Some(1) } else { digit.map(|d| 10 + d as u32) };
        assert_eq!(order, expected, "{c:?}");
    }
}

#[test]
fn at_full_size() {
    let case = shapes::named("skewed").unwrap().case(1_000_000, 2);
    let text = case.text();
    let expected = Ok((case, false));
    for (form, save) in FORMS {
        let bytes = save(&text);
        assert!(read(|| &bytes[..]) == expected, "{form}");
    }
}

#[test]
fn a_pasted_space_just_before_a_bulk_chunk() {
    // The careful path stops at every place in turn, so some chunk starts right after the space.
    // Only the short order there reaches back to it, and misread, that order would be in range.
    for seat in 0..300 {
        let orders = [vec![7; seat + 3], vec![1_234_567; 100]].concat();
        let case = Case { m: 9_999_999, k: 9_999_999, p: 1, c: 1, orders };
        let before = "7 ".repeat(seat);
        let after = " 1234567".repeat(100);
        let text = format!("{}7\u{A0}{before}7\u{A0}7{after}\n", case.header());
        assert!(read(|| text.as_bytes()) == Ok((case, false)), "{seat}");
    }
}
