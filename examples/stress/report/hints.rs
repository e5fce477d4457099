//! What a failure shows about its cause. A hint claims no more than the run has shown.

use std::ops::Range;

use crate::judge::history::History;
use crate::judge::{self, Trial, Verdict};
use crate::runner::outcome::End;
use crate::sanitizers::heading;

/// This many bytes of stderr are more than a message or a traceback, and take time to write.
const MUCH_STDERR: u64 = 100_000;
/// The numbers that contestants start a table of minima with, apart from powers of ten. Only an
/// exact match counts: shrinking ends near round numbers, so a tolerance would give false hints.
const INFINITIES: [i128; 11] = [
    999_999_999,
    1_000_000_007,
    0x3F3F_3F3F,
    1 << 30,
    2_000_000_000,
    0x7F7F_7F7F,
    i32::MAX as i128,
    1 << 31,
    u32::MAX as i128,
    0x3F3F_3F3F_3F3F_3F3F,
    i64::MAX as i128,
];
/// The least number that does not fit an int.
const INT_LIMIT: i128 = 1 << 31;
/// The answers for which an int is suspected. Shrinking leads a narrowing towards 2^31, but may run
/// out of time on the way. A failure that needs a still larger answer is more likely to need its
/// many seats, as a tree with too few levels does.
const OVER_AN_INT: Range<i128> = INT_LIMIT..2 * INT_LIMIT;

/// Says that the solution seems not to have had its input, which would explain any verdict.
pub fn about_the_input(failure: &Trial, history: &History) -> Option<String> {
    let advice = match failure.verdict {
        Verdict::WrongAnswer => "look for freopen, or a file such as input.txt",
        _ => {
            "either it failed before its first read, or it uses freopen or a file such as input.txt"
        }
    };
    let fact = "stdin was never read, unless the solution mapped or reopened it";
    (!history.reads_its_input).then(|| format!("{fact}: {advice}"))
}

pub fn about_the_output(failure: &Trial, history: &History) -> Vec<&'static str> {
    let stderr = String::from_utf8_lossy(&failure.run.stderr);
    if stderr.contains("java.lang.OutOfMemoryError") {
        return vec!["the JVM ran out of memory; for a .java file, --memory-limit sets its heap"];
    }
    if failure.verdict == Verdict::TimeOut && failure.run.stderr_total >= MUCH_STDERR {
        return vec!["it wrote over 100 KB to stderr: the debug output may be what takes the time"];
    }
    let tokens = judge::tokens(&failure.run);
    let chose_to_fail = failure.verdict == Verdict::Crash
        && matches!(failure.run.end, End::Failed { .. })
        && !heading::is_in(&failure.run.stderr);
    if chose_to_fail && tokens == [failure.expected.to_string()] {
        return vec![
            "your output is right, and only the exit status is wrong: \
            look at what main returns, and at what runs after the printing",
        ];
    }
    if failure.verdict != Verdict::WrongAnswer {
        return Vec::new();
    }
    if tokens.is_empty() {
        return vec![about_no_output(&stderr, history)];
    }
    if tokens.len() > 1 {
        return vec!["your output is more than one token: print the answer alone"];
    }
    let printed = match failure.printed_number() {
        Some(printed) => printed,
        None => return vec!["your output is not a plain integer: print the digits alone"],
    };
    if !history.reads_its_input {
        return Vec::new();
    }
    about_the_value(printed, failure, history)
}

fn about_no_output(stderr: &str, history: &History) -> &'static str {
    if !stderr.trim().is_empty() {
        // An exception in a Python or Java thread leaves the exit status at 0.
        "there is no output: look at the stderr above, or for a buffer that is never flushed"
    } else if history.has_answered() {
        "there is no output, though other inputs got one: look for a path that does not \
        print, or does not flush"
    } else {
        "there is no output: the answer may be in a buffer that is never flushed, or in a file"
    }
}

fn about_the_value(printed: i128, failure: &Trial, history: &History) -> Vec<&'static str> {
    let answer = i128::from(failure.expected);
    // A solution that has printed a larger number, on any case, has room for its answer. It may
    // still keep other distances in 32 bits.
    let greatest = printed.max(history.greatest_output.into());
    let stays_below = |bound: i128| printed >= i32::MIN.into() && greatest < bound;
    let has_wrapped = printed.rem_euclid(1 << 32) == answer % (1 << 32);
    let is_below = (0..answer).contains(&printed);
    let mut output_and_detours = [printed].into_iter().chain(failure.printed_detours());
    let infinity = output_and_detours.find(|&number| is_infinite(number));
    // An infinity or an overflow says nothing of the route, so it is not set against the optimum.
    let hint = if let Some(infinity) = infinity {
        about_an_infinity(infinity)
    } else if has_wrapped && stays_below(1 << 32) {
        "your output differs from the answer by a multiple of 2^32, which suggests an overflow \
        or a 32-bit print format, such as %d, or %I64d on Linux"
    } else if has_wrapped {
        "your output differs from the answer by a multiple of 2^32, which suggests an overflow"
    } else if printed == -1 {
        "your output is negative: an overflow, or a mark for no route, though one always exists"
    } else if printed < 0 {
        "your output is negative, which suggests an overflow"
    } else if is_below {
        "your output is below the optimum, so no legal route has it"
    } else {
        "your output is above the optimum: a shorter route exists"
    };
    // An output below the optimum more often has another cause, such as giving up on a large input.
    let may_be_narrowed = OVER_AN_INT.contains(&answer) && !is_below && infinity.is_none();
    if stays_below(INT_LIMIT) && answer >= INT_LIMIT {
        vec!["the answer is 2^31 or more, so it does not fit an int", hint]
    } else if may_be_narrowed {
        let guess = "the answer is 2^31 or more: a distance may be kept in an int, \
            perhaps inside a pair or a container";
        vec![guess, hint]
    } else {
        vec![hint]
    }
}

fn about_an_infinity(infinity: i128) -> &'static str {
    if u32::try_from(infinity).is_ok() {
        "your output or its detours are a usual value for infinity: \
        it may be too small for this answer, or may have been cut to an int, \
        or the last seat was never reached"
    } else {
        "your output or its detours are a usual value for infinity: \
        it may be too small for this answer, or the last seat was never reached"
    }
}

fn is_infinite(number: i128) -> bool {
    INFINITIES.contains(&number) || (9..=18).any(|exponent| number == 10_i128.pow(exponent))
}
