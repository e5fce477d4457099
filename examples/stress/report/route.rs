//! Shows our route, and sets its detours beside the solution's.

use crate::cases::MOST_SEATS_SHOWN;
use crate::judge::Trial;
use crate::reference;
use crate::report::excerpt::{section, MOST_LINES};

/// Describes our route. A small case gets the whole plan. A large one gets the places of the
/// refills, or their count.
pub fn describe(failure: &Trial) -> String {
    let plan = reference::plan(&failure.case);
    let legs = || plan.lines().skip(1);
    let places: Vec<_> = legs().filter_map(|leg| Some(leg.split_once(", unload")?.0)).collect();
    let route = if failure.case.n() <= MOST_SEATS_SHOWN {
        section("our plan", legs().map(spell_out_the_load).collect::<Vec<_>>().join("\n"))
    } else if places.len() <= MOST_LINES {
        section("our refills", places.join("\n"))
    } else {
        format!("our route has {} refills", places.len())
    };
    format!("{route}\n{}", compare_detours(failure, &places))
}

/// Puts the load of a leg in words, since the plan's `load 1` could be read as a count of bottles.
fn spell_out_the_load(leg: &str) -> String {
    let (start, drinks) = leg.rsplit_once("load").expect("each leg has a load");
    match drinks.split_whitespace().collect::<Vec<_>>()[..] {
        [drink] => format!("{start}load a bottle of drink {drink}"),
        ref drinks => {
            format!("{start}load {} bottles, of drinks {}", drinks.len(), drinks.join(", "))
        }
    }
}

/// Sets our detours beside those of the solution. Each of `places` ends with its detour, as in
/// `rear room (+6)`.
fn compare_detours(failure: &Trial, places: &[&str]) -> String {
    let walk = u64::from(failure.case.n()) + 1;
    let mut lines = String::from("our detours:  ");
    if (2..=MOST_LINES).contains(&places.len()) {
        let terms = places.iter().filter_map(|place| place.split_once("(+")?.1.strip_suffix(')'));
        lines += &format!("{} = ", terms.collect::<Vec<_>>().join(" + "));
    }
    lines += &(failure.expected - walk).to_string();
    if let (Some(printed), Some(detours)) = (failure.printed_number(), failure.printed_detours()) {
        lines += &format!("\nyour detours: {printed} - {walk} = {detours}");
    }
    section(&format!("a distance is n + 1 = {walk} plus the detours"), lines)
}
