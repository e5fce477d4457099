//! `--plan`: every route is legal, and as short as the plain answer.

use std::io::{BufRead, BufReader, Write};

use crate::common::feed::distance;
use crate::common::harness::{binary, outcome, piped, run};
use crate::common::small_cases;
use crate::helpers::plan_checker::check;
use crate::reference;
use crate::support::case::Case;
use crate::support::rng::Rng;
use crate::support::shapes;

const PLAN_1: &str = "\
14
start: load 1 2
after seat 2: rear room (+6), unload 2 empty, load 1 2
after seat 4: rear room (+2), unload 2 empty, load 1
";

fn sample_1() -> Case {
    Case { m: 2, k: 2, p: 1, c: 1, orders: vec![1, 2, 1, 2, 1] }
}

fn assert_best_plan(case: &Case) {
    let walked = check(case, &reference::plan(case));
    assert_eq!(walked, Ok(distance(case)), "{:?}", case.header());
}

#[test]
fn sample_1_through_the_binary() {
    let outcome = run(binary().arg("--plan"), sample_1().text().as_bytes());
    assert_eq!(outcome, (0, PLAN_1.into(), String::new()));
}

#[test]
fn every_small_input() {
    small_cases::up_to(7).iter().for_each(assert_best_plan);
}

#[test]
fn medium_inputs() {
    let mut rng = Rng::new(1);
    for seed in 0..3000 {
        assert_best_plan(&rng.pick(shapes::VARIED).case(rng.log_uniform(10_000), seed));
    }
}

#[test]
fn every_shape_at_a_million_seats() {
    shapes::all().for_each(|shape| assert_best_plan(&shape.case(1_000_000, 2)));
}

#[test]
fn carts_that_just_fill_the_ring() {
    // With p = 1 every seat is a stop and no bottle is open at the split, so the join reads all
    // m+1 entries. The plain answer comes from the shortcut, which has no ring.
    for m in (1..=11).flat_map(|bits| (1 << bits) - 1..=(1 << bits) + 1) {
        for c in 1..=3 {
            assert_best_plan(&Case { m, k: 1, p: 1, c, orders: vec![1; 20_011] });
        }
    }
}

#[test]
fn the_checker_rejects_damaged_plans() {
    assert_eq!(check(&sample_1(), PLAN_1), Ok(14));
    for (good, bad, fault) in [
        ("14", "13", "wrong distance"),
        ("start: load 1 2", "start: load 1 2 1", "over capacity"),
        ("start: load 1 2", "start: load 1", "a seat cannot be served"),
        ("start: load 1 2", "start: load 2 1", "a seat cannot be served"),
        ("rear room (+6)", "front room (+4)", "no such room"),
        ("(+6)", "(+4)", "wrong detour"),
        ("(+6), unload 2", "(+6), unload 3", "unloads a bottle that is not empty"),
        ("(+6), unload 2", "(+6), unload 1", "over capacity"),
        ("seat 4", "seat 2", "refills out of order"),
        ("load 1\n", "load 1 2\n", "a loaded bottle is not used"),
        ("after seat 4: rear room (+2), unload 2 empty, load 1\n", "", "a seat cannot be served"),
        ("start:", "begin:", "bad format"),
    ] {
        assert_eq!(check(&sample_1(), &PLAN_1.replace(good, bad)), Err(fault), "{bad}");
    }
    let half_full = Case { m: 2, k: 2, p: 2, c: 2, orders: vec![1, 2, 2, 2] };
    let wasteful = "11\nstart: load 1 2\nafter seat 3: front room (+6), unload 2 empty, load 2\n";
    assert_eq!(check(&half_full, wasteful), Err("unloads a bottle that is not empty"));
    assert_eq!(check(&half_full, &wasteful.replace("2 empty", "1 empty")), Ok(11));
}

#[test]
fn bad_input_prints_no_plan() {
    let outcome = run(binary().arg("--plan"), b"5 2 2 1\n1\n1 2 1 2\n");
    assert_eq!(outcome, (1, String::new(), "error: input ends after 4 of 5 orders\n".into()));
}

#[test]
fn a_reader_that_stops_early_ends_it_quietly() {
    let case = shapes::named("longest-route").unwrap().case(100_000, 1);
    let mut child = piped(binary().arg("--plan")).spawn().unwrap();
    child.stdin.take().unwrap().write_all(case.text().as_bytes()).unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "10000000001");
    assert_eq!(outcome(child.wait_with_output().unwrap()), (0, String::new(), String::new()));
}
