//! The real binary: its arguments, streams and exit statuses.

use std::fs;

use crate::common::harness::{binary, prints, run};
use crate::common::scratch::scratch;

const SAMPLE_1: &[u8] = include_bytes!("../../examples/samples/sample-1.in");

#[test]
fn input_comes_from_a_file_or_stdin() {
    let folder = scratch();
    fs::write(folder.join("a flight.in"), SAMPLE_1).unwrap();
    assert_eq!(run(binary().arg("a flight.in").current_dir(&folder), b""), prints(14));
    assert_eq!(run(binary().arg("-"), SAMPLE_1), prints(14));
}

#[test]
fn an_unreadable_file_is_an_error() {
    let folder = scratch();
    for (name, start) in
        [("no\nfile", "error: cannot open \"no\\nfile\": "), (".", "error: cannot ")]
    {
        let (status, stdout, stderr) = run(binary().arg(name).current_dir(&folder), SAMPLE_1);
        assert_eq!((status, &*stdout, stderr.lines().count()), (1, "", 1));
        assert!(stderr.starts_with(start), "{stderr}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_an_error() {
    for flags in [&[][..], &["--plan"], &["--help"]] {
        let full_disk = fs::File::options().write(true).open("/dev/full").unwrap();
        let sample = crate::common::harness::project("examples/samples/sample-1.in");
        let output = binary().args(flags).arg(sample).stdout(full_disk).output().unwrap();
        let (status, _, stderr) = crate::common::harness::outcome(output);
        assert_eq!((status, stderr.lines().count()), (1, 1));
        assert!(stderr.starts_with("error: cannot write the output: "), "{stderr}");
    }
}

#[test]
fn help_shows_the_input_format() {
    for flag in ["-h", "--help"] {
        let (status, stdout, stderr) = run(binary().arg(flag), b"");
        assert_eq!((status, &*stderr), (0, ""));
        assert!(stdout.starts_with("usage: ") && stdout.contains("n m k p"), "{stdout}");
    }
}

#[test]
fn the_version_is_the_package_version() {
    let version = format!("case-for-a-flight {}\n", env!("CARGO_PKG_VERSION"));
    for flag in ["-V", "--version"] {
        assert_eq!(run(binary().arg(flag), b""), (0, version.clone(), String::new()));
    }
}

#[test]
fn bad_arguments_exit_2_with_the_usage() {
    for (arguments, message) in [
        (&["--fast"][..], r#"error: unknown option "--fast""#),
        (&["-", "b.in"], r#"error: "b.in" is a second FILE"#),
    ] {
        let (status, stdout, stderr) = run(binary().args(arguments), SAMPLE_1);
        assert_eq!((status, &*stdout), (2, ""));
        assert!(stderr.starts_with(&format!("{message}\nusage: ")), "{stderr}");
    }
}
