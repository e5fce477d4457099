//! What a failure shows about its cause. A hint claims no more than the run has shown.

use crate::judge::{self, Trial, Verdict};
use crate::seen::Seen;

/// That the solution seems not to have had its input, which would explain any verdict.
pub fn about_the_input(failure: &Trial, seen: &Seen) -> Option<String> {
    let advice = match failure.verdict {
        Verdict::WrongAnswer => "look for freopen, or a file such as input.txt",
        _ => {
            "either it failed before its first read, or it uses freopen or a file such as input.txt"
        }
    };
    let fact = "stdin was never read, unless the solution mapped or reopened it";
    (!seen.reads_its_input()).then(|| format!("{fact}: {advice}"))
}

pub fn about_the_output(failure: &Trial, seen: &Seen) -> Vec<&'static str> {
    let stderr = String::from_utf8_lossy(&failure.run.stderr);
    if stderr.contains("java.lang.OutOfMemoryError") {
        return vec!["the JVM ran out of memory; for a .java file, --memory-limit sets its heap"];
    }
    let tokens = judge::tokens(&failure.run);
    if failure.verdict == Verdict::Crash && tokens == [failure.expected.to_string()] {
        return vec![
            "your output is right, and only the exit status is wrong: \
            look at what main returns, and at what runs after the printing",
        ];
    }
    if failure.verdict != Verdict::WrongAnswer {
        return Vec::new();
    }
    if tokens.is_empty() {
        return vec![about_no_output(&stderr, seen)];
    }
    if tokens.len() > 1 {
        return vec!["your output is more than one token: print the answer alone"];
    }
    let printed = match plain_integer(&tokens[0]) {
        Some(printed) => printed,
        None => return vec!["your output is not a plain integer: print the digits alone"],
    };
    if !seen.reads_its_input() {
        return Vec::new();
    }
    about_the_value(printed, failure.expected.into(), seen)
}

fn about_no_output(stderr: &str, seen: &Seen) -> &'static str {
    if !stderr.trim().is_empty() {
        // An exception in a Python or Java thread leaves the exit status at 0.
        "there is no output: look at the stderr above, or for a buffer that is never flushed"
    } else if seen.has_answered() {
        "there is no output, though other inputs got one: look for a path that does not \
        print, or does not flush"
    } else {
        "there is no output: the answer may be in a buffer that is never flushed, or in a file"
    }
}

/// As the answer would be written: no plus sign, leading zero, point or exponent.
fn plain_integer(token: &str) -> Option<i128> {
    token.parse().ok().filter(|number: &i128| number.to_string() == token)
}

fn about_the_value(printed: i128, answer: i128, seen: &Seen) -> Vec<&'static str> {
    let mut hints = Vec::new();
    // A solution that has printed a larger number, on any case, is held back by no 32-bit type.
    let greatest = printed.max(seen.greatest_output.into());
    let stays_below = |bound: i128| printed >= i32::MIN.into() && greatest < bound;
    if stays_below(1 << 31) && answer >= 1 << 31 {
        hints.push("the answer exceeds 2^31, so it does not fit an int");
    }
    let has_wrapped = printed.rem_euclid(1 << 32) == answer % (1 << 32);
    // An overflow says nothing about the route, so it gets no comparison with the optimum.
    hints.push(if has_wrapped && stays_below(1 << 32) {
        "your output differs from the answer by a multiple of 2^32, which suggests an overflow \
        or a 32-bit print format, such as %d, or %I64d on Linux"
    } else if has_wrapped {
        "your output differs from the answer by a multiple of 2^32, which suggests an overflow"
    } else if printed == -1 {
        "your output is negative: an overflow, or a mark for no route, though one always exists"
    } else if printed < 0 {
        "your output is negative, which suggests an overflow"
    } else if printed < answer {
        "your output is below the optimum, so no legal route has it"
    } else {
        "your output is above the optimum: a shorter route exists"
    });
    hints
}
