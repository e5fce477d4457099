//! A Java solution in a package, with helpers, as an IDE lays it out.

use std::fs;
use std::path::Path;

use super::java_helpers::starting_at;
use super::sources::{assert_does_not_compile, judged};
use super::{assert_passes, assert_says, write_files};
use crate::common::scratch::scratch;
use crate::helpers::machine::TEMPORARY_FOLDER;

const FALLBACK: &str = "so it is tried with the sources beside it";

/// Writes a right solution to `root/contest/day1/`, under this `name`. It needs one helper beside
/// it, and one in a sister package.
fn write_project(root: &Path, name: &str) {
    let solution = starting_at("Helper.first * contest.lib.Util.one");
    let util = "package contest.lib; public class Util { public static int one = 1; }";
    write_files(
        &root.join("contest"),
        &[
            (&format!("day1/{name}"), &format!("package contest.day1; {solution}")),
            ("day1/Helper.java", "package contest.day1; class Helper { static int first = 1; }"),
            ("lib/Util.java", util),
        ],
    );
}

#[test]
#[ignore = "needs java"]
fn its_helpers_are_found_from_any_folder_and_the_plain_build_comes_first() {
    let project = scratch();
    write_project(&project.join("src/main/java"), "Recursive.java");
    for (here, source, needs_the_fallback) in [
        ("", "src/main/java/contest/day1/Recursive.java", true),
        ("src/main/java", "contest/day1/Recursive.java", false),
        ("src/main/java/contest", "day1/Recursive.java", true),
        ("src/main/java/contest/day1", "Recursive.java", true),
        ("src/main/java/contest/lib", "../day1/Recursive.java", true),
    ] {
        let report = assert_passes(judged(&project.join(here), source, &[]));
        assert_eq!(report.contains(FALLBACK), needs_the_fallback, "{report}");
    }
}

#[test]
#[ignore = "needs java"]
fn they_are_found_beside_a_module_declaration_even_for_a_source_that_is_copied() {
    for name in ["Recursive.java", "P11114.java"] {
        let project = scratch();
        write_project(&project.join("src"), name);
        fs::write(project.join("src/module-info.java"), "module contest {}").unwrap();
        // As for a user, the copy is made outside the project.
        let outside = scratch();
        let variables = [(TEMPORARY_FOLDER, outside.to_str().unwrap())];
        assert_passes(judged(&project, &format!("src/contest/day1/{name}"), &variables));
        assert_passes(judged(&project.join("src/contest/day1"), name, &variables));
    }
}

#[test]
#[ignore = "needs java"]
fn an_error_in_a_helper_is_shown_at_its_plain_path() {
    let project = scratch();
    write_project(&project.join("src"), "Recursive.java");
    let with_a_typo = "package contest.day1; class Helper { static int first = unheardOf; }";
    fs::write(project.join("src/contest/day1/Helper.java"), with_a_typo).unwrap();
    let errors = assert_does_not_compile(judged(&project, "src/contest/day1/Recursive.java", &[]));
    assert_says(&errors.replace('\\', "/"), &["./src/contest/day1/Helper.java:1: ", "unheardOf"]);
}

#[test]
#[ignore = "needs java"]
fn a_folder_that_does_not_spell_the_package_is_itself_searched() {
    let project = scratch();
    let solution = format!("package day1; {}", starting_at("lib.Util.one"));
    let util = "package lib; public class Util { public static int one = 1; }";
    write_files(&project, &[("today1/Recursive.java", &solution), ("today1/lib/Util.java", util)]);
    assert_passes(judged(&project, "today1/Recursive.java", &[]));
}
