//! The files `stress-N.in` and `stress-N.out`.

use std::fs;

use super::{assert_says, files_in, stress, MISBEHAVES};
use crate::harness::{scratch, wrong};

#[test]
fn saving_overwrites_nothing() {
    let (folder, taken) = (scratch("stress-save"), ["stress-1.in", "stress-2.out"]);
    taken.iter().for_each(|name| fs::write(folder.join(name), "mine").unwrap());
    let (_, report, _) = stress(&folder, "", wrong(MISBEHAVES), "chatty");
    assert_says(&report, &["saved as stress-3.in and stress-3.out"]);
    assert!(taken.iter().all(|name| fs::read(folder.join(name)).unwrap() == b"mine"));
    assert_eq!(files_in(&folder), 4);
}
