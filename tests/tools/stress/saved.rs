//! The files `stress-N.in` and `stress-N.out`: how they are written, and how they are read.

use std::fs;

use super::{assert_says, files_in, stress, write_files, MISBEHAVES};
use crate::common::harness::text_of;
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::programs::{example, wrong};

fn folder_with(files: &[(&str, &str)]) -> Scratch {
    let folder = scratch();
    write_files(&folder, files);
    folder
}

#[test]
fn saving_overwrites_nothing() {
    let taken = [("stress-1.in", "mine"), ("stress-2.out", "mine")];
    let folder = folder_with(&taken);
    let (_, report, _) = stress(&folder, "", wrong(MISBEHAVES), "guesses 0");
    assert_says(&report, &["saved as stress-3.in and stress-3.out"]);
    assert!(taken.iter().all(|(name, _)| fs::read(folder.join(name)).unwrap() == b"mine"));
    assert_eq!(files_in(&folder), 4);
}

#[test]
fn small_saved_cases_come_first_then_the_samples_and_neither_is_counted() {
    let ninth = "3 2 1 1\n2\n1 1 1\n";
    let tenth = "4 2 2 1\n3\n1 2 2 1\n";
    let files = [("stress-10.in", tenth), ("stress-9.in", ninth), ("stress-x.in", tenth)];
    let folder = folder_with(&files);
    let (_, report, errors) = stress(&folder, "--cases 2", wrong(MISBEHAVES), "logs");
    assert!(report.ends_with("\nall 2 cases agree\n") && errors.is_empty(), "{report}{errors}");

    let sample = |n| text_of(&format!("examples/samples/sample-{n}.in"));
    let samples: String = (1..=5).map(sample).collect();
    let log = fs::read_to_string(folder.join("log")).unwrap();
    let lines: Vec<_> = log.split_inclusive('\n').collect();
    let mut inputs: Vec<_> = lines.chunks(3).map(<[&str]>::concat).collect();
    // A saved case that passes is run again.
    inputs.dedup();
    let log = inputs.concat();
    let generated = log.strip_prefix(&format!("{ninth}{tenth}{samples}"));
    assert_eq!(generated.map(|inputs| inputs.lines().count()), Some(2 * 3));
}

/// The files are as version 1.0.0 saves them.
#[test]
fn a_saved_case_that_still_fails_is_shown_as_it_is() {
    let files = [("stress-4.in", "5 2 1 1\n2\n1 1 1 1 1\n"), ("stress-4.out", "14\n")];
    let folder = folder_with(&files);
    let (status, report, _) = stress(&folder, "", wrong("greedy"), "");
    assert_eq!((status, files_in(&folder)), (1, 2));
    let start = "seed 1\nwrong answer on stress-4.in (n = 5)\ninput:\n  5 2 1 1\n";
    assert_says(&report, &[start, "our answer:\n  14\n", "\nstress-4.in still fails\n"]);
    assert_eq!(stress(&folder, "--cases 1", example("textbook"), "").0, 0);
}

#[test]
fn a_saved_file_that_is_no_valid_input_gets_a_warning() {
    let files = [
        ("stress-1.in", "3 1 1 1\n1\n1 2 1\n"),
        ("stress-2.in", "2 1 1 1\n1\n1 1\n"),
        ("stress-3.in", "3 1 1 1\n1\n1 1 1 1\n"),
    ];
    let folder = folder_with(&files);
    fs::create_dir(folder.join("stress-4.in")).unwrap();
    let (status, _, errors) = stress(&folder, "--cases 1", example("textbook"), "");
    assert_eq!(status, 0);
    let warnings = [
        "warning: skipping stress-1.in: seat 2 orders drink 2, but ",
        "warning: skipping stress-2.in: it is outside the statement's limits\n",
        "warning: skipping stress-3.in: it goes on after the last order\n",
        "warning: skipping stress-4.in: it is not a file\n",
    ];
    assert_says(&errors, &warnings);
}

/// A run claims its name with an empty file. It may still be at work, or have been killed then.
#[test]
fn an_empty_file_is_left_alone_with_no_warning() {
    let folder = folder_with(&[("stress-1.in", "")]);
    let (_, report, errors) = stress(&folder, "", wrong(MISBEHAVES), "guesses 0");
    assert_says(&report, &["saved as stress-2.in "]);
    assert_eq!((files_in(&folder), &*errors), (3, ""));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_leaves_no_file() {
    use crate::helpers::simulation::{hanging, simulate, CPP};
    use crate::runner::outcome::Run;

    for ending in ["in", "out"] {
        let folder = scratch();
        let draft = folder.join(format!(".stress-draft-{}.{ending}", std::process::id()));
        std::os::unix::fs::symlink("/dev/full", draft).unwrap();
        // A solution that reads nothing is not shrunk, so there is only one try at saving.
        let run = simulate(&folder, 1, 0, CPP, |_, _| Run { read_stdin: false, ..hanging() });
        assert_says(&run.report, &["warning: cannot save the input here: No space left "]);
        assert_eq!(files_in(&folder), 0);
    }
}
