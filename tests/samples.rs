//! The five official samples, through the real binary.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

#[track_caller]
fn assert_sample(number: u32, distance: u64) {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/samples");
    let input = File::open(samples.join(format!("sample-{number}.in"))).unwrap();
    let published = fs::read_to_string(samples.join(format!("sample-{number}.out"))).unwrap();
    assert_eq!(published.trim(), distance.to_string());

    let run = Command::new(env!("CARGO_BIN_EXE_case-for-a-flight")).stdin(input).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&run.stderr), "");
    assert_eq!(String::from_utf8_lossy(&run.stdout), format!("{distance}\n"));
    assert!(run.status.success());
}

#[test]
fn sample_1() {
    assert_sample(1, 14);
}

#[test]
fn sample_2() {
    assert_sample(2, 17);
}

#[test]
fn sample_3() {
    assert_sample(3, 15);
}

#[test]
fn sample_4() {
    assert_sample(4, 9);
}

#[test]
fn sample_5() {
    assert_sample(5, 16);
}
