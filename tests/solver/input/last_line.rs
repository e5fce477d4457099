//! What happens after the n-th order: no waiting, and a warning if there is more.

use std::io::{self, Read, Write};
use std::process::Child;
use std::time::{Duration, Instant};
use std::{iter, thread};

use crate::common::feed::{read, Pieces};
use crate::common::harness::{binary, outcome, piped, prints, run, Outcome};
use crate::input::saved_forms::{sample_3, FORMS};
use crate::solution::scanner::CHUNK;
use crate::solution::text::BUFFER;

/// How long to wait for what should happen at once, so that a test fails and does not hang.
const TIMEOUT: Duration = Duration::from_secs(60);

/// A terminal at which nobody types any more.
struct Silent;

impl Read for Silent {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        panic!("this read would wait for ever")
    }
}

/// The outcome of a program whose stdin is still open.
fn outcome_without_more_input(mut child: Child) -> Outcome {
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        if start.elapsed() > TIMEOUT {
            child.kill().unwrap();
            panic!("it is waiting for more input");
        }
        thread::sleep(Duration::from_millis(5));
    }
    outcome(child.wait_with_output().unwrap())
}

#[test]
fn no_read_follows_the_last_line() {
    for (form, save) in FORMS.iter().filter(|(form, _)| *form != "no final newline") {
        let bytes = &save(&sample_3().text());
        for size in 1..=bytes.len() {
            let reading = read(|| Pieces { bytes, sizes: iter::repeat(size) }.chain(Silent));
            assert_eq!(reading, Ok((sample_3(), false)), "{form}, {size} bytes a read");
        }
    }
}

/// The last order falls at every place in a parser's block, and in its first chunk and second.
#[test]
fn the_last_line_is_followed_to_its_end_wherever_the_last_order_falls() {
    for n in 1..=CHUNK / 2 + 100 {
        let orders = vec!["1"; n].join(" ");
        for header_end in [" ", "  ", "\n"] {
            let text = format!("{n} 1 1 1 1{header_end}{orders}");
            let has_surplus = |now: &str, later: &str| {
                let arrived = text.clone() + now;
                read(|| arrived.as_bytes().chain(later.as_bytes()).chain(Silent)).unwrap().1
            };
            assert!(!has_surplus("\n", ""), "n = {n}");
            assert!(has_surplus(" ", "1"), "n = {n}");
        }
    }
}

#[test]
fn the_binary_exits_while_its_pipe_is_open() {
    let mut child = piped(&mut binary()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    for byte in sample_3().text().bytes() {
        stdin.write_all(&[byte]).unwrap();
    }
    assert_eq!(outcome_without_more_input(child), prints(15));
    drop(stdin);
}

#[test]
fn surplus_gets_the_answer_and_a_warning() {
    let warning = "warning: ignoring the input after n = 8 orders\n";
    for surplus in [" 3\n", "\n3", "\r\n\r\nOutput\r\n15\r\n"] {
        let text = sample_3().text().trim_end().to_string() + surplus;
        assert_eq!(run(&mut binary(), text.as_bytes()), (0, "15\n".into(), warning.into()));
    }
}

#[test]
fn surplus_on_the_last_line_is_seen_however_slowly_it_comes() {
    let bytes = b"8 3 3 2\n3\n1 2 2 3 2 3 2 1   3";
    let reading = read(|| Pieces { bytes, sizes: iter::repeat(1) }.chain(Silent));
    assert_eq!(reading, Ok((sample_3(), true)));
}

#[test]
fn no_read_follows_a_last_line_that_fills_the_buffer() {
    let text = sample_3().text();
    for length in [BUFFER, 2 * BUFFER].into_iter().flat_map(|full| full - 2..=full + 2) {
        let padded = " ".repeat(length - text.len()) + &text;
        assert_eq!(read(|| padded.as_bytes().chain(Silent)), Ok((sample_3(), false)), "{length}");
    }
}

#[test]
#[cfg(unix)]
fn the_binary_exits_while_a_socket_with_a_full_buffer_is_open() {
    use std::os::unix::{io::OwnedFd, net::UnixStream};

    let text = sample_3().text();
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    let child = piped(&mut binary()).stdin(OwnedFd::from(theirs)).spawn().unwrap();
    ours.write_all((" ".repeat(BUFFER - text.len()) + &text).as_bytes()).unwrap();
    assert_eq!(outcome_without_more_input(child), prints(15));
}

#[test]
fn every_kind_of_line_end_stops_the_reading() {
    for end in "\n\x0B\x0C\r\u{85}\u{2028}\u{2029}".chars() {
        let text = format!("{} {end}", sample_3().text().trim_end());
        assert_eq!(read(|| text.as_bytes().chain(Silent)), Ok((sample_3(), false)), "{end:?}");
    }
}
