//! Bad input gets one line that says where, what was found and what is allowed.

use std::io::{self, ErrorKind, Read};

use crate::common::feed::read;
use crate::common::harness::{binary, run};
use crate::input::saved_forms::{sample_3, utf16};
use crate::support::shapes;

#[track_caller]
fn refused(input: impl AsRef<[u8]>, message: &str) {
    let input = input.as_ref();
    assert_eq!(read(|| input).err().as_deref(), Some(message));
    assert_eq!(run(&mut binary(), input), (1, String::new(), format!("error: {message}\n")));
}

#[test]
fn header_fields() {
    refused("0 3 3 2 3", "header field n is 0, but n runs from 1 to 10000000");
    refused("10000001 3 3 2 3", "header field n is 10000001, but n runs from 1 to 10000000");
    refused("8 4294967299 3 2 3", "header field m is 4294967299, but m runs from 1 to 10000000");
    refused("8 2 3 2 3", "header field k is 3, but k runs from 1 to m = 2");
    refused("8 3 3 0 3", "header field p is 0, but p runs from 1 to 10000000");
    refused("8 3 3 2 4", "header field c is 4, but c runs from 1 to 3");
    refused(
        "Input 3\n8 3 3 2 3",
        r#"header field n is "Input" (not plain digits), but n runs from 1 to 10000000"#,
    );
    refused(
        utf16("Ввод\n8 3 3 2 3", u16::to_le_bytes),
        r#"header field n is "Ввод" (not plain digits), but n runs from 1 to 10000000"#,
    );
}

#[test]
fn input_that_ends_early() {
    refused("", "input ends before header field n, which runs from 1 to 10000000");
    refused("8 3 3 2\n", "input ends before header field c, which runs from 1 to 3");
    refused("8 3 3 2\n3\n", "input ends after 0 of 8 orders");
    refused("8 3 3 2\n3\n1 2 2 3 2\n", "input ends after 5 of 8 orders");
    refused("8 3 3 2\n3\n1 2 2 3 2\x1A 3 2 1\n", "input ends after 5 of 8 orders");
    refused(
        format!("90000 1 1 1 1 {}", "1 ".repeat(89_999)),
        "input ends after 89999 of 90000 orders",
    );
}

/// Bad orders, and how a message shows each.
const BAD_ORDERS: &[(&[u8], &str)] = &[
    (b"0", "0"),
    (b"9999999", "9999999"),
    (b"100000003", "100000003"),
    (b"4294967297", "4294967297"),
    (b"18446744073709551617", "18446744073709551617"),
    (b"340282366920938463463374607431768211457", "34028236692093846346..."),
    (b"-3", r#""-3" (not plain digits)"#),
    (b"+3", r#""+3" (not plain digits)"#),
    (b"3.0", r#""3.0" (not plain digits)"#),
    (b"1,2,2,3,2,3,2,1,1,2,2,3", r#""1,2,2,3,2,3,2,1,1,2,..." (not plain digits)"#),
    (b"1\x01\x1B[2J\x7F", r#""1\u{1}\u{1b}[2J\u{7f}" (not plain digits)"#),
    // Windows-1252's ellipsis, which is white space only in Latin-1.
    (b"2\x85", "\"2\u{FFFD}\" (not plain digits)"),
    (b"\xEF\xBC\x90", "0"),
    (b"1\xEF\xBC\x8C2", r#""1，2" (not plain digits)"#),
    (b"1\xC2", "\"1\u{FFFD}\" (not plain digits)"),
    (b"1\xE3\x80", "\"1\u{FFFD}\u{FFFD}\" (not plain digits)"),
    (&[b'0'; 65], r#""00000000000000000000..." (over 64 bytes)"#),
];

#[test]
fn bad_orders() {
    let message = "seat 4 orders drink 4, but drinks run from 1 to k = 3";
    refused("8 3 3 2\n3\n1 2 2 4 2 3 2 1\n", message);
    for (token, shown) in BAD_ORDERS {
        let input = [b"8 3 3 2\n3\n1 2 2 ", *token, b" 2 3 2 1\n"].concat();
        refused(input, &message.replace("drink 4", &format!("drink {shown}")));
    }
}

#[test]
fn bad_orders_deep_in_a_large_file_even_when_the_answer_is_known() {
    for shape in ["few-drinks", "longest-route", "no-refill"] {
        let mut case = shapes::named(shape).unwrap().case(200_000, 1);
        for seat in [123_457, 200_000] {
            let good = std::mem::replace(&mut case.orders[seat - 1], u32::MAX);
            let text = case.text();
            let (before, after) = text.split_once(&u32::MAX.to_string()).unwrap();
            let above_k = (case.k + 1).to_string();
            for (token, shown) in BAD_ORDERS.iter().chain([&(above_k.as_bytes(), &*above_k)]) {
                let k = case.k;
                refused(
                    [before.as_bytes(), token, after.as_bytes()].concat(),
                    &format!("seat {seat} orders drink {shown}, but drinks run from 1 to k = {k}"),
                );
            }
            case.orders[seat - 1] = good;
        }
    }
}

#[test]
fn broken_utf16() {
    let start = utf16("1 1 1 1 1 1", u16::to_le_bytes);
    let message =
        "seat 1 orders drink \"1\u{FFFD}\" (not plain digits), but drinks run from 1 to k = 1";
    refused([&start[..], b"\x00\xD8"].concat(), message);
    refused([&start[..], b"1"].concat(), message);
}

#[test]
fn a_nul_is_blamed_on_the_encoding() {
    const CAUSE: &str = "a NUL suggests UTF-16 or UTF-32 text; save the input as UTF-8";
    let text = sample_3().text();
    let utf32 = |text: &str, bytes_of: fn(u32) -> [u8; 4]| -> Vec<u8> {
        text.chars().map(u32::from).flat_map(bytes_of).collect()
    };
    for bytes in [
        utf16(&text, u16::to_le_bytes).split_off(2),
        utf16(&text, u16::to_be_bytes).split_off(2),
        utf32(&text, u32::to_le_bytes),
        utf32(&text, u32::to_be_bytes),
        utf32(&format!("\u{FEFF}{text}"), u32::to_le_bytes),
        utf32(&format!("\u{FEFF}{text}"), u32::to_be_bytes),
    ] {
        refused(bytes, &format!("cannot read header field n: {CAUSE}"));
    }
    // PowerShell's `>>` onto a plain file.
    let in_the_orders = format!("cannot read the order of seat 1: {CAUSE}");
    let orders = utf16("1 2 2 3 2 3 2 1\r\n", u16::to_le_bytes);
    for appended in [&orders[..], &orders[2..]] {
        refused([b"8 3 3 2\r\n3\r\n", appended].concat(), &in_the_orders);
    }
    assert_eq!(read(|| b"8 3 3 2 3 ".chain(io::repeat(0))), Err(in_the_orders));
}

#[test]
fn an_endless_token_is_refused_at_once() {
    for byte in [b'0', b'1', b'x'] {
        let error = read(|| b"8 3 3 2 3 1 ".chain(io::repeat(byte))).unwrap_err();
        assert!(error.starts_with("seat 2 ") && error.contains("(over 64 bytes)"), "{error}");
    }
}

/// Fails once with this kind of error, then ends.
struct FailsOnce(Option<ErrorKind>);

impl Read for FailsOnce {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), |kind| Err(io::Error::new(kind, "no disk")))
    }
}

#[test]
fn a_failed_read_is_an_error_and_an_interrupted_one_is_retried() {
    let text = sample_3().text();
    for (cut, message) in [
        (2, "cannot read header field m: no disk"),
        (14, "cannot read the order of seat 3: no disk"),
    ] {
        let (before, after) = text.as_bytes().split_at(cut);
        let source = |kind| before.chain(FailsOnce(Some(kind))).chain(after);
        assert_eq!(read(|| source(ErrorKind::Other)).unwrap_err(), message);
        assert_eq!(read(|| source(ErrorKind::Interrupted)), Ok((sample_3(), false)));
    }
    let source = || b"1 1 1 1 1 1 ".chain(FailsOnce(Some(ErrorKind::Other)));
    assert_eq!(read(source).unwrap_err(), "cannot read past the last order: no disk");
}
