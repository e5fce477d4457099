//! What a wrong answer proves about the solution. A hint is a fact, never a guess.

use std::cmp::Ordering;

pub fn about(output: &[String], expected: u64) -> Vec<&'static str> {
    let printed = match output {
        [] => return vec!["there is no output; the solution must read stdin and write stdout"],
        [token] => token.parse::<i128>().ok(),
        _ => None,
    };
    let comparison = match printed.map(|printed| printed.cmp(&expected.into())) {
        Some(Ordering::Less) => Some("your output is below the optimum, so no legal route has it"),
        Some(Ordering::Greater) => Some("your output is above the optimum: a shorter route exists"),
        Some(Ordering::Equal) | None => None,
    };
    let size = (expected > 1 << 31).then_some("the answer exceeds 2^31, so it does not fit an int");
    size.into_iter().chain(comparison).collect()
}
