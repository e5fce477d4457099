//! Shows a failure in a screenful.

use crate::judge::{Trial, Verdict};
use crate::limits::{Limits, MB, OUTPUT};
use crate::ours;
use crate::run::End;

const MOST_SEATS_SHOWN: u32 = 100;
const MOST_LINES: usize = 12;
const MOST_COLUMNS: usize = 400;

pub fn name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Accepted => "accepted",
        Verdict::WrongAnswer => "wrong answer",
        Verdict::Crash => "crash",
        Verdict::TimeOut => "time-out",
        Verdict::Memory => "too much memory",
        Verdict::Flood => "too much output",
    }
}

pub fn describe(failure: &Trial, limits: Limits) -> String {
    let Trial { case, expected, run, verdict } = failure;
    let mut parts = vec![
        if case.n() <= MOST_SEATS_SHOWN {
            section("input", &case.text())
        } else {
            section("input (the header only)", &case.header())
        },
        section("our answer", &expected.to_string()),
        section("your output", &String::from_utf8_lossy(&run.stdout)),
    ];
    match (verdict, &run.end) {
        (Verdict::Memory, _) => parts.push(format!("it used over {} MB", limits.memory / MB)),
        (Verdict::Flood, _) => parts.push(format!("it printed over {OUTPUT} bytes")),
        (_, End::Stopped) => parts.push(format!("it was stopped after {:?}, twice", limits.time)),
        (_, End::Failed(status)) => parts.push(format!("it ended with {status}")),
        (_, End::Succeeded) => {}
    }
    if !run.stderr.is_empty() {
        parts.push(section("your stderr", &String::from_utf8_lossy(&run.stderr)));
    }
    let plan = ours::plan(case);
    let (_, route) = plan.split_once('\n').expect("a plan starts with its distance");
    parts.push(section("our plan", route));
    parts.join("\n")
}

/// `text` indented and made safe for a terminal; of a long one, the start and the end.
fn section(title: &str, text: &str) -> String {
    let mut section = format!("{title}:{}", if text.is_empty() { " none" } else { "" });
    let hidden = MOST_LINES / 2..text.lines().count().saturating_sub(MOST_LINES / 2);
    for (number, line) in text.lines().enumerate() {
        if hidden.len() <= 1 || !hidden.contains(&number) {
            section += &format!("\n  {}", printable(line));
        } else if number == hidden.start {
            section += &format!("\n  ... {} more lines ...", hidden.len());
        }
    }
    section
}

fn printable(line: &str) -> String {
    let mut shown = String::new();
    for character in line.chars() {
        if shown.len() >= MOST_COLUMNS {
            return shown + "...";
        } else if character.is_control() && character != '\t' {
            shown.extend(character.escape_debug());
        } else {
            shown.push(character);
        }
    }
    shown
}
