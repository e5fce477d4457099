//! The options that a JVM runs with: a judge's limits, and those of the user's that suit them.

use std::env;
use std::ffi::OsString;

use crate::program::{toolchain, words};
use crate::progress;
use crate::runner::{Limits, MB};

/// The resident megabytes of a JVM apart from its heap and stack, with some to spare.
const JVM_ITSELF: u64 = 48;
/// With a heap of fewer megabytes, the JVM may refuse to start, and that would look like a crash.
const SMALLEST_HEAP: u64 = 16;
/// The environment variables that the JVM takes options from, in the order that it reads them.
const OPTION_VARIABLES: [&str; 3] = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/// The options that apply `limits`. Left to itself, the JVM ignores the stack limit and sizes its
/// heap by the machine's memory.
pub fn for_limits(limits: Limits) -> Vec<OsString> {
    let stack = limits.fixed_stack() / MB;
    let heap = (limits.memory / MB).saturating_sub(JVM_ITSELF).max(SMALLEST_HEAP);
    // A small young generation keeps garbage from counting as memory that the solution needs.
    let young = (heap / 8).min(64);
    let sizes = format!("-Xss{stack}m -Xmx{heap}m -Xms{}m -Xmn{young}m", 2 * young);
    // Without performance data, a JVM that is killed leaves no file behind.
    words::split(&format!("{sizes} -XX:+UseSerialGC -XX:-UsePerfData -DONLINE_JUDGE=true"))
}

/// Takes out of our environment each option that would stop `java`, change its limits or make it
/// print. The JVM itself is asked which those are, and all the others stay.
pub fn drop_clashes(java: &[OsString]) {
    let set = OPTION_VARIABLES.map(|name| Some((name, env::var_os(name)?)));
    let set: Vec<_> = set.into_iter().flatten().collect();
    if set.is_empty() {
        return;
    }
    for name in OPTION_VARIABLES {
        env::remove_var(name);
    }
    let without_any = observe(java);

    for (name, value) in set {
        env::set_var(name, &value);
        // If the JVM needs the user's options to start at all, they all stay.
        if without_any.is_none() || observe(java) == without_any {
            continue;
        }
        let mut kept = Vec::new();
        for option in words::split(&value.to_string_lossy()) {
            kept.push(option.clone());
            env::set_var(name, words::join(&kept));
            if observe(java) != without_any {
                kept.pop();
                let why = "it would stop the JVM, change its limits or add to its output";
                progress::complain(&format!("note: ignoring {option:?} in {name}: {why}"));
            }
        }
        if kept.is_empty() {
            env::remove_var(name);
        } else {
            env::set_var(name, words::join(&kept));
        }
    }
}

/// What a JVM with no program prints, if it starts. Of its flags, only the two limits are kept.
fn observe(java: &[OsString]) -> Option<Vec<String>> {
    let asking = ["-XX:+PrintCommandLineFlags", "-version"];
    let output = toolchain::process(java).args(asking).output().ok()?;
    let matters = |word: &&str| match word.strip_prefix("-XX:") {
        Some(flag) => flag.starts_with("MaxHeapSize=") || flag.starts_with("ThreadStackSize="),
        None => true,
    };
    let printed = String::from_utf8_lossy(&output.stdout);
    let observed = printed.split_whitespace().filter(matters).map(String::from);
    output.status.success().then(|| observed.collect())
}
