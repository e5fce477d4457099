//! When the sanitizers are suggested, and in which words.

use crate::judge::{self, Judge, Trial, Verdict};
use crate::runner::outcome::End;
use crate::sanitizers::{Sanitizers, FLAGS};

/// What to say after a `failure`, or after a pass if there is none.
pub fn advice(failure: Option<&Trial>, judge: &Judge) -> Option<String> {
    let (how, is_built_here) = match judge.sanitizers.as_ref()? {
        Sanitizers::Present => return None,
        Sanitizers::BySetting(setting) => (format!("run again with {setting}"), true),
        Sanitizers::ByHand => (format!("if this is C or C++, build it with {FLAGS}"), false),
    };
    // A flaw of logic mostly shows on a small case. An input that was never read is not shrunk.
    let resists_shrinking =
        judge.history.reads_its_input && failure.map_or(false, |it| judge::is_large(&it.case));
    let risk = match failure.map(|it| (it.verdict, &it.run.end)) {
        None if is_built_here => "a bad index or an overflow can pass unseen",
        Some((Verdict::Crash, End::Signalled(_))) => "a bad index or pointer may be the cause",
        Some((Verdict::WrongAnswer, _)) if is_built_here && resists_shrinking => {
            "a bad index or an overflow may be the cause"
        }
        _ => return None,
    };
    // GCC has no sanitizers on Windows.
    (!cfg!(windows)).then(|| format!("{risk}: {how}"))
}
