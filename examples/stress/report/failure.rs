//! Shows a failure in a screenful.

use crate::cases::MOST_SEATS_SHOWN;
use crate::judge::{Judge, Trial, Verdict};
use crate::report::excerpt::{self, section, MOST_LINES};
use crate::report::{hints, route};
use crate::runner::outcome::End;
use crate::runner::{MB, OUTPUT};
use crate::support::case::Case;

pub fn describe(failure: &Trial, judge: &Judge) -> String {
    let Trial { case, expected, run, verdict } = failure;
    let Judge { limits, history, .. } = judge;
    let labelled = |hint: &str| format!("hint: {hint}");
    let mut parts = Vec::new();
    parts.extend(hints::about_the_input(failure, history).as_deref().map(labelled));
    parts.push(input(case));
    parts.push(header(case));
    parts.push(section("our answer", expected.to_string()));
    parts.push(section("your output", &run.stdout));
    match (verdict, &run.end) {
        (Verdict::Memory, _) => parts.push(format!("it used over {} MB", limits.memory / MB)),
        (Verdict::Flood, _) => parts.push(format!("it printed over {OUTPUT} bytes")),
        (_, End::Stopped | End::Asked(_)) => {
            parts.push(format!("it was stopped after {:?}, twice", limits.time))
        }
        (_, End::Failed { status, .. } | End::Signalled(status)) => {
            parts.push(format!("it ended with {status}"))
        }
        (_, End::Succeeded) => {}
    }
    if !run.stderr.is_empty() {
        parts.push(excerpt::of_stderr("your stderr", &run.stderr));
    }
    if *verdict == Verdict::WrongAnswer {
        parts.push(route::describe(failure));
    }
    parts.extend(hints::about_the_output(failure, history).into_iter().map(labelled));
    parts.join("\n")
}

fn input(case: &Case) -> String {
    if case.n() <= MOST_SEATS_SHOWN {
        return section("input", case.text());
    }
    let header = section("input (the header only)", case.header());
    match stretches(&case.orders) {
        Some(stretches) => format!("{header}\n{}", section("its orders", stretches)),
        None => header,
    }
}

/// Names each number of the header.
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
    section("its header says", format!("{first_line}\nc = {c}: {rooms}"))
}

/// A line for each stretch of seats that order the same drink, if there are few stretches.
fn stretches(orders: &[u32]) -> Option<String> {
    let mut lines = Vec::new();
    let mut served = 0;
    while let Some(drink) = orders.get(served) {
        if lines.len() == MOST_LINES {
            return None;
        }
        let first = served + 1;
        served += orders[served..].iter().take_while(|&other| other == drink).count();
        lines.push(if first == served {
            format!("seat {first}: drink {drink}")
        } else {
            format!("seats {first} to {served}: drink {drink}")
        });
    }
    Some(lines.join("\n"))
}
