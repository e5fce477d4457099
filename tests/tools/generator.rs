//! The shapes, and the tool that prints them.

use std::io::Cursor;
use std::process::Command;

use crate::common::feed;
use crate::common::harness::{run, Outcome};
use crate::helpers::programs::example;
use crate::reference;
use crate::solution::shortcut;
use crate::support::case::Case;
use crate::support::rng::Rng;
use crate::support::shapes::{self, Shape};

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
fn shapes_give_valid_inputs_of_one_and_two_seats_too() {
    for shape in shapes::all() {
        for (n, seed) in (1..=2).flat_map(|n| (0..50).map(move |seed| (n, seed))) {
            let case = shape.case(n, seed);
            let read_back = feed::read(|| Cursor::new(case.text())).map(|(read, _)| read.orders);
            assert_eq!(read_back.map(|orders| orders.len()), Ok(n as usize), "{}", shape.name);
        }
    }
}

#[test]
fn a_steered_cart_goes_from_one_free_place_to_all() {
    let changes = (0..200).map(|seed| shapes::STEERED.case(2000, seed)).filter(|case| {
        let mut poured = vec![0; case.k as usize + 1];
        let mut part_used = 0;
        let mut was_clogged = false;
        case.orders.iter().any(|&drink| {
            let poured = &mut poured[drink as usize];
            part_used += u32::from(*poured == 0);
            *poured = (*poured + 1) % case.p;
            part_used -= u32::from(*poured == 0);
            was_clogged |= part_used + 1 >= case.m;
            case.m >= 20 && was_clogged && part_used == 0
        })
    });
    assert!(changes.count() >= 5);
}

#[test]
fn a_reader_that_loses_the_telling_tail_gets_another_answer_with_each_c() {
    let whole = shapes::named("telling-tail").unwrap().case(1_000_000, 1);
    assert_eq!(whole.text().len() - whole.header().len(), 7_000_000);
    for (c, lost) in [(1, 4), (2, 4), (3, 4), (2, 3), (3, 1001)] {
        let whole = Case { c, ..whole.clone() };
        let kept = &whole.orders[..1_000_000 - lost];
        // Nobody orders drink 1, so it stands for a zero.
        for filler in [1, kept[kept.len() - 1]] {
            let read = Case { orders: [kept, &vec![filler; lost]].concat(), ..whole };
            assert_ne!(feed::distance(&read), feed::distance(&whole), "{c} {lost} {filler}");
        }
        let cut_short = Case { orders: kept.to_vec(), ..whole };
        assert!(cut_short.bottles() <= whole.m && whole.m < whole.bottles());
    }
}

#[test]
fn benchmarked_shapes_need_the_dp_unless_they_are_meant_not_to() {
    for shape in shapes::benchmarked() {
        let flight = reference::flight(&shape.case(1_000_000, 0));
        assert_eq!(shortcut(flight).is_none(), shape.runs_the_dp(), "{}", shape.name);
    }
}

/// The digest of every shape. A row never changes, and a new shape needs a new row.
const RELEASED: &[(&str, u64)] = &[
    ("few-drinks", 0xA04D_687E_B303_36F5),
    ("front-room", 0xD80E_6956_D121_5A89),
    ("rear-room", 0x3EE5_4038_C032_93A7),
    ("many-drinks", 0x88B8_59C0_0184_8ACD),
    ("most-drinks", 0xE71F_BE55_2F08_8067),
    ("skewed", 0xE5ED_274D_B428_50AA),
    ("cycle", 0xBC2A_E09F_CACC_ECE7),
    ("runs", 0x940D_A7F3_DE83_03BC),
    ("hot-drink", 0xD532_453C_861E_DD71),
    ("one-bottle", 0x5E75_33D4_B006_34CB),
    ("wide-cart", 0x3B61_13B8_5ABB_EA89),
    ("huge-bottles", 0xD013_5CF7_3611_30FB),
    ("longest-route", 0xE760_44A7_F2EC_413B),
    ("no-refill", 0xA514_7B22_A13F_0EF3),
    ("mixed", 0x1370_50DE_914A_1F4A),
    ("tight", 0xD66B_B8EA_CA9E_103D),
    ("one-short", 0x4218_CE9C_753F_EBA0),
    ("clogged-cart", 0x2FAC_2140_12D3_C3C6),
    ("clogged-wide", 0x70BF_9F71_8498_82AD),
    ("clogged-deep", 0xA86C_AA81_D3E8_077C),
    ("clogged-binary", 0x7115_4C1D_2E25_5658),
    ("free-middle", 0xF46F_46CC_5E63_353B),
    ("free-ends", 0x6BDC_DF23_B433_8D14),
    ("restless-cart", 0x41C6_490C_930A_ED9A),
    ("three-legs", 0x5322_0436_6F47_033C),
    ("two-legs", 0x2167_904B_4A46_B36D),
    ("last-seat", 0x6AAE_225B_2D38_ECEA),
    ("deep-bottles", 0xAF27_4223_B8FE_5D2A),
    ("long-text", 0x8B41_8C52_125B_3CA2),
    ("telling-tail", 0x267C_AAE5_4C08_75C1),
    ("longest-text", 0x6C3D_1D20_C2E5_D2E1),
    ("all-different", 0x8169_292A_2626_6E01),
    ("one-for-all", 0xE2F0_74F3_9151_EC0F),
    ("one-bucket", 0xEA5D_F839_4FB5_E7FF),
    ("steered", 0x5832_8EFA_B575_FF2C),
];

/// Of twenty inputs, from 3 seats to 3,432.
fn digest(shape: &Shape) -> u64 {
    let cases = (0..20_u32).map(|seed| shape.case(3 + seed.pow(3) / 2, seed.into()));
    let text: String = cases.map(|case| case.text()).collect();
    text.bytes().fold(0, |digest, byte| Rng::new(digest ^ u64::from(byte)).bits())
}

#[test]
fn a_released_shape_keeps_its_bytes() {
    // SplitMix64's first output from seed 0.
    assert_eq!(Rng::new(0).bits(), 0xE220_A839_7B1D_CDAF);
    for &(name, released) in RELEASED {
        assert_eq!(shapes::named(name).map(digest), Some(released), "{name}");
    }
    for shape in shapes::all() {
        let has_a_row = RELEASED.iter().any(|&(name, _)| name == shape.name);
        assert!(has_a_row, "add the row ({:?}, {:#018X})", shape.name, digest(shape));
    }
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
