//! The five official samples, through the real binary.

use std::fs;

use crate::helpers::harness::{binary, prints, project, run};

#[track_caller]
fn assert_sample(number: u32, distance: u64) {
    let path = project(&format!("examples/samples/sample-{number}.in"));
    assert_eq!(run(&mut binary(), &fs::read(&path).unwrap()), prints(distance));
    let published = fs::read_to_string(path.with_extension("out")).unwrap();
    assert_eq!(published.trim(), distance.to_string());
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
