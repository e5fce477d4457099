//! Shows a failure in a screenful.

use crate::judge::{Judge, Trial, Verdict};
use crate::report::excerpt::{section, MOST_SEATS_SHOWN};
use crate::report::{hints, route};
use crate::runner::outcome::End;
use crate::runner::{MB, OUTPUT};
use crate::support::case::Case;

const MOST_RUNS_SHOWN: usize = 12;

pub fn describe(failure: &Trial, judge: &Judge) -> String {
    let Trial { case, expected, run, verdict } = failure;
    let Judge { limits, seen, .. } = judge;
    let labelled = |hint: &str| format!("hint: {hint}");
    let mut parts = Vec::new();
    parts.extend(hints::about_the_input(failure, seen).as_deref().map(labelled));
    parts.push(input(case));
    parts.push(header(case));
    parts.push(section("our answer", expected.to_string()));
    parts.push(section("your output", &run.stdout));
    match (verdict, &run.end) {
        (Verdict::Memory, _) => parts.push(format!("it used over {} MB", limits.memory / MB)),
        (Verdict::Flood, _) => parts.push(format!("it printed over {OUTPUT} bytes")),
        (_, End::Stopped) => parts.push(format!("it was stopped after {:?}, twice", limits.time)),
        (_, End::Failed(status)) => parts.push(format!("it ended with {status}")),
        (_, End::Succeeded) => {}
    }
    if !run.stderr.is_empty() {
        parts.push(section("your stderr", &run.stderr));
    }
    parts.extend(sanitizer_s_summary(&run.stderr));
    if *verdict == Verdict::WrongAnswer {
        parts.push(route::describe(case, *expected));
    }
    parts.extend(hints::about_the_output(failure, seen).into_iter().map(labelled));
    parts.join("\n")
}

fn input(case: &Case) -> String {
    if case.n() <= MOST_SEATS_SHOWN {
        section("input", case.text())
    } else if let Some(runs) = run_lengths(&case.orders) {
        section("input (the orders as drink x seats)", case.header() + &runs)
    } else {
        section("input (the header only)", case.header())
    }
}

/// Says which number is which.
fn header(case: &Case) -> String {
    let Case { m, k, p, c, .. } = case;
    let n = case.n();
    let rear = format!("the rear (point {})", n + 1);
    let rooms = match c {
        1 => format!("one room, at {rear}"),
        2 => "one room, at the front (point 0)".into(),
        _ => format!("rooms at the front (point 0) and {rear}"),
    };
    let first_line = format!(
        "seats n = {n}, bottles on the cart m = {m}, drinks k = {k}, servings a bottle p = {p}"
    );
    section("its first two lines say", format!("{first_line}\nc = {c}: {rooms}"))
}

/// It stands in the middle of a long report, where an excerpt would lose it.
fn sanitizer_s_summary(stderr: &[u8]) -> Option<String> {
    let stderr = String::from_utf8_lossy(stderr);
    let summary = stderr.lines().find_map(|line| line.strip_prefix("SUMMARY: "))?;
    summary.contains("Sanitizer").then(|| section("in short", summary))
}

/// Such as `1 x 500, 2 x 3`, if that is short.
fn run_lengths(mut orders: &[u32]) -> Option<String> {
    let mut runs = Vec::new();
    while let Some(drink) = orders.first() {
        if runs.len() == MOST_RUNS_SHOWN {
            return None;
        }
        let seats = orders.iter().take_while(|&other| other == drink).count();
        runs.push(format!("{drink} x {seats}"));
        orders = &orders[seats..];
    }
    Some(runs.join(", "))
}
