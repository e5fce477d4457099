//! Shows a failure in a screenful.

use crate::judge::{Trial, Verdict};
use crate::reference;
use crate::report::excerpt::section;
use crate::report::hints;
use crate::runner::outcome::End;
use crate::runner::{Limits, MB, OUTPUT};
use crate::support::case::Case;

/// A case with more seats than this is large: neither its orders nor its plan can be followed.
const MOST_SEATS_SHOWN: u32 = 100;
const MOST_RUNS_SHOWN: usize = 12;
const MOST_REFILLS_SHOWN: usize = 12;

pub fn describe(failure: &Trial, limits: Limits) -> String {
    let Trial { case, expected, run, verdict, .. } = failure;
    let mut parts = Vec::new();
    parts.extend(hints::about_the_input(failure).map(|hint| format!("hint: {hint}")));
    parts.push(input(case));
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
    if *verdict == Verdict::WrongAnswer {
        parts.push(route(case));
    }
    parts.extend(hints::about_the_output(failure).iter().map(|hint| format!("hint: {hint}")));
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

/// The whole plan of a small case. Of a large one, where the refills are, or how many.
fn route(case: &Case) -> String {
    let plan = reference::plan(case);
    let (_, legs) = plan.split_once('\n').expect("a plan starts with its distance");
    if case.n() <= MOST_SEATS_SHOWN {
        return section("our plan", legs);
    }
    let refills = legs.lines().filter_map(|line| line.split_once(", unload"));
    let places: Vec<_> = refills.map(|(place, _)| place).collect();
    if places.len() <= MOST_REFILLS_SHOWN {
        section("our refills", places.join("\n"))
    } else {
        format!("our route has {} refills", places.len())
    }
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
