//! The options, and the ways to name a solution that needs no building.

use std::process::Command;

use super::{assert_says, stress};
use crate::harness::{example, run, scratch};

#[test]
fn what_cannot_be_run_exits_2() {
    let folder = scratch("stress-usage");
    for (options, message) in [
        ("", "error: cannot run "),
        ("--cases 0", r#"error: --cases takes a whole number from 1, not "0""#),
        ("--time-limit nan", "error: --time-limit takes seconds"),
        ("--memory-limit 0", "error: --memory-limit takes whole megabytes"),
        ("--quick", r#"error: unknown option "--quick""#),
    ] {
        let (status, _, stderr) = stress(&folder, options, folder.join("missing"), "");
        assert_eq!(status, 2);
        assert_says(&stderr, &[message]);
    }
    let (status, _, stderr) = run(&mut Command::new(example("stress")), b"");
    assert!(status == 2 && stderr.starts_with("error: no COMMAND to run\nusage: "), "{stderr:?}");
}
