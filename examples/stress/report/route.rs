//! Shows our route, and how it adds up to our answer.

use crate::reference;
use crate::report::excerpt::{section, MOST_SEATS_SHOWN};
use crate::support::case::Case;

const MOST_REFILLS_SHOWN: usize = 12;

/// The plan of a small case. Of a large one, where the refills are, or how many.
pub fn describe(case: &Case, distance: u64) -> String {
    let plan = reference::plan(case);
    let (_, legs) = plan.split_once('\n').expect("a plan starts with its distance");
    let refills = legs.lines().filter_map(|line| line.split_once(", unload"));
    let places: Vec<_> = refills.map(|(place, _)| place).collect();
    let route = if case.n() <= MOST_SEATS_SHOWN {
        section("our plan (\"load\" names the drink of each bottle)", legs)
    } else if places.len() <= MOST_REFILLS_SHOWN {
        section("our refills", places.join("\n"))
    } else {
        format!("our route has {} refills", places.len())
    };
    format!("{route}\n{}", sum(u64::from(case.n()) + 1, &places, distance))
}

/// Each of `places` ends with its detour, as in `rear room (+6)`.
fn sum(walk: u64, places: &[&str], distance: u64) -> String {
    let detours = if (1..=MOST_REFILLS_SHOWN).contains(&places.len()) {
        let terms = places.iter().filter_map(|place| place.split_once("(+")?.1.strip_suffix(')'));
        terms.collect::<Vec<_>>().join(" + ")
    } else {
        (distance - walk).to_string()
    };
    format!("our answer is n + 1 plus the detours: {walk} + {detours} = {distance}")
}
