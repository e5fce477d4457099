//! Makes any text short enough and safe enough for a terminal.

use crate::sanitizers::heading;

pub const MOST_LINES: usize = 12;
const MOST_COLUMNS: usize = 400;

/// Indents `text` under a title. A long text keeps its start and its end. The lines between are not
/// counted, since `text` may already be an excerpt.
pub fn section(title: &str, text: impl AsRef<[u8]>) -> String {
    let text = String::from_utf8_lossy(text.as_ref());
    let mut section = format!("{title}:{}", if text.is_empty() { " none" } else { "" });
    let hidden = MOST_LINES / 2..text.lines().count().saturating_sub(MOST_LINES / 2);
    for (number, line) in text.lines().enumerate() {
        if hidden.len() <= 1 || !hidden.contains(&number) {
            section += &format!("\n  {}", visible(line));
        } else if number == hidden.start {
            section += "\n  ... more lines ...";
        }
    }
    section
}

/// A `section` that also has the heading of a sanitizer's first report, whatever surrounds it.
pub fn of_stderr(title: &str, stderr: &[u8]) -> String {
    let shown = section(title, stderr);
    match heading::first(stderr).filter(|heading| !shown.contains(&visible(heading))) {
        Some(heading) => shown + "\n" + &section("a sanitizer wrote in it", heading),
        None => shown,
    }
}

/// Escapes what a terminal would obey or not show.
fn visible(line: &str) -> String {
    let mut shown = String::new();
    for character in line.chars() {
        if shown.len() >= MOST_COLUMNS {
            return shown + "...";
        }
        match character {
            '\t' | ' '..='~' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown
}
