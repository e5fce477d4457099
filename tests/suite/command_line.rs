//! The real binary: its arguments, streams and exit statuses.

use std::fs;

use crate::harness::{binary, prints, project, run};

#[test]
fn samples() {
    for (number, distance) in (1..).zip([14, 17, 15, 9, 16]) {
        let path = project(&format!("examples/samples/sample-{number}.in"));
        let outcome = run(&mut binary(), &fs::read(&path).unwrap());
        assert_eq!(outcome, prints(distance), "sample {number}");
        assert_eq!(
            outcome.1.trim(),
            fs::read_to_string(path.with_extension("out")).unwrap().trim()
        );
    }
}
