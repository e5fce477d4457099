//! The shapes, and the tool that prints them.

use std::process::Command;

use crate::harness::{example, run, Outcome};
use crate::ours;
use crate::solution::shortcut;
use crate::support::rng::Rng;
use crate::support::shapes;

fn generate(arguments: &[&str]) -> Outcome {
    run(Command::new(example("generate")).args(arguments), b"")
}

#[test]
fn shapes_stay_inside_the_statement() {
    for shape in shapes::all() {
        let small = (3..200).flat_map(|n| (0..10).map(move |seed| (n, seed)));
        for (n, seed) in small.chain([(1_000_000, 0)]) {
            let case = shape.case(n, seed);
            assert!(case.n() == n && case.obeys_the_statement(), "{} {n} {seed}", shape.name);
        }
    }
}

#[test]
fn fixed_shapes_need_the_dp_unless_they_are_meant_not_to() {
    for shape in shapes::FIXED {
        let flight = ours::flight(&shape.case(1_000_000, 0));
        assert_eq!(shortcut(flight).is_none(), shape.runs_the_dp(), "{}", shape.name);
    }
}

#[test]
fn a_seed_always_gives_the_same_bytes() {
    // SplitMix64's first output from seed 0.
    assert_eq!(Rng::new(0).bits(), 0xE220_A839_7B1D_CDAF);
    let text: String = shapes::all().map(|shape| shape.case(2000, 7).text()).collect();
    let digest = text.bytes().fold(0_u64, |digest, byte| Rng::new(digest ^ u64::from(byte)).bits());
    assert_eq!(digest, 17_071_537_799_874_791_506, "a released shape has changed");
}

#[test]
fn it_prints_the_shape_for_the_seed() {
    let tight = shapes::named("tight").unwrap();
    assert_eq!(generate(&["tight", "50", "9"]), (0, tight.case(50, 9).text(), String::new()));
    assert_eq!(generate(&["tight", "50"]).1, tight.case(50, 1).text());
    assert_ne!(tight.case(50, 9), tight.case(50, 1));
}

#[test]
fn it_lists_the_shapes() {
    let (status, listing, _) = generate(&[]);
    assert_eq!(status, 0);
    assert!(shapes::all().all(|shape| listing.contains(&format!("  {} ", shape.name))));
}

#[test]
fn it_names_a_bad_argument() {
    for (arguments, start) in [
        (&["round", "5"][..], r#"error: no shape is called "round""#),
        (&["tight", "0"], r#"error: N is "0""#),
        (&["tight", "10000001"], r#"error: N is "10000001""#),
        (&["tight", "5", "-1"], r#"error: SEED is "-1""#),
        (&["tight"], "error: give a shape"),
    ] {
        let (status, stdout, stderr) = generate(arguments);
        assert!(status == 2 && stdout.is_empty() && stderr.starts_with(start), "{stderr}");
    }
}
