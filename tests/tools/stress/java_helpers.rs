//! Which other sources and classes a Java solution is built with.

use std::fs;

use super::java::RIGHT;
use super::sources::{assert_does_not_compile, judged};
use super::{assert_passes, assert_says, write_files};
use crate::common::harness::{text_of, Outcome};
use crate::common::scratch::scratch;
use crate::helpers::machine::{command, TEMPORARY_FOLDER};

const GOOD: &str = "class Helper { static int first = 1; }";
const IN_A_PACKAGE: &str = "package a; class Helper { static int first = 1; }";
const WITH_A_TYPO: &str = "class Helper { static int first = unheardOf; }";
const USED_ANOTHER: &str = "so it is tried with another helper of that name";

/// A solution that is right if the expression `first` comes to 1.
pub fn starting_at(first: &str) -> String {
    text_of(RIGHT).replace("serve(1, 0, 0)", &format!("serve({first}, 0, 0)"))
}

/// Judges that solution as `a/Recursive.java`, among these other `files`.
fn judged_among(files: &[(&str, &str)], first: &str, variables: &[(&str, &str)]) -> Outcome {
    let folder = scratch();
    write_files(&folder, files);
    write_files(&folder, &[("a/Recursive.java", &starting_at(first))]);
    judged(&folder, "a/Recursive.java", variables)
}

#[test]
#[ignore = "needs java"]
fn another_source_is_compiled_afresh_and_an_old_class_is_not_used() {
    let folder = scratch();
    fs::write(folder.join("Recursive.java"), starting_at("Helper.first()")).unwrap();
    let helper = folder.join("Helper.java");
    fs::write(&helper, "class Helper { static int first() { return 1; } }").unwrap();
    assert!(command("javac").arg(&helper).status().unwrap().success());
    assert_passes(judged(&folder, "Recursive.java", &[]));

    let below = folder.join("elsewhere");
    assert_passes(judged(&below, "../Recursive.java", &[]));
    fs::remove_file(helper).unwrap();
    assert_says(&assert_does_not_compile(judged(&folder, "Recursive.java", &[])), &["Helper"]);
}

#[test]
#[ignore = "needs java"]
fn the_sources_beside_it_are_used_only_if_it_needs_them() {
    let folder = scratch();
    fs::create_dir(folder.join("src")).unwrap();
    let write = |name: &str, text: &str| fs::write(folder.join("src").join(name), text).unwrap();
    let judge = |text: &str| {
        write("Recursive.java", text);
        judged(&folder, "src/Recursive.java", &[])
    };
    let fallback = "so it is tried with the sources beside it";

    write("ArrayDeque.java", "class ArrayDeque {}");
    let library = text_of(RIGHT).replace("java.util.ArrayDeque", "java.util.*");
    assert!(!assert_passes(judge(&library)).contains(fallback));
    let errors = assert_does_not_compile(judge(&library.replace("(1, 0", "(unheardOf, 0")));
    assert!(errors.contains("unheardOf") && errors.contains("\n1 error\n"), "{errors}");

    let helped = starting_at("Helper.first");
    write("Helper.java", GOOD);
    assert_says(&assert_passes(judge(&helped)), &[fallback]);
    write("Helper.java", WITH_A_TYPO);
    assert_says(&assert_does_not_compile(judge(&helped)), &["Helper.java:1: ", "unheardOf"]);
}

#[test]
#[ignore = "needs java"]
fn a_helper_beside_it_beats_one_in_the_current_folder_but_not_the_library() {
    for (package, helper, file) in
        [("", "Util", "Util.java"), ("package lib;", "lib.Util", "lib/Util.java")]
    {
        let folder = scratch();
        fs::create_dir_all(folder.join("day1/lib")).unwrap();
        fs::create_dir(folder.join("lib")).unwrap();
        let write = |name: &str, text: &str| fs::write(folder.join(name), text).unwrap();
        let util =
            |first| format!("{package} public class Util {{ public static int a = {first}; }}");
        write(file, &util(2));
        write(&format!("day1/{file}"), &util(1));
        write("day1/ArrayDeque.java", "class ArrayDeque {}");
        let helped =
            starting_at(&format!("{helper}.a")).replace("java.util.ArrayDeque", "java.util.*");
        write("day1/Recursive.java", &helped);
        assert_passes(judged(&folder, "day1/Recursive.java", &[]));

        // With no helper beside it, the one in the current folder serves.
        fs::rename(folder.join("day1").join(file), folder.join(file)).unwrap();
        assert_passes(judged(&folder, "day1/Recursive.java", &[]));
    }
}

#[test]
#[ignore = "needs java"]
fn a_library_on_the_class_path_is_there_to_compile_and_to_run() {
    let folder = scratch();
    let helper = folder.join("Helper.java");
    fs::write(&helper, GOOD).unwrap();
    let mut javac = command("javac");
    assert!(javac.arg("-d").arg(folder.join("lib")).arg(&helper).status().unwrap().success());
    fs::remove_file(helper).unwrap();
    fs::write(folder.join("Recursive.java"), starting_at("Helper.first")).unwrap();
    assert_passes(judged(&folder, "Recursive.java", &[("CLASSPATH", "lib")]));
}

#[test]
#[ignore = "needs java"]
fn a_helper_beside_it_that_does_not_compile_is_shown_and_gives_way_to_a_namesake() {
    for (beside, error) in [(IN_A_PACKAGE, "bad source file"), (WITH_A_TYPO, "error: cannot find")]
    {
        for (namesake, class_path) in [("Helper.java", "."), ("lib/Helper.java", "lib")] {
            let files = [("a/Helper.java", beside), (namesake, GOOD)];
            let outcome = judged_among(&files, "Helper.first", &[("CLASSPATH", class_path)]);
            let errors = outcome.2.replace('\\', "/");
            assert_says(&assert_passes(outcome), &[USED_ANOTHER]);
            assert!(errors.matches(error).count() == 1, "{errors}");
            assert!(errors.contains("./a/Helper.java") && !errors.contains("tmp"), "{errors}");
        }
    }
}

#[test]
#[ignore = "needs java"]
fn a_helper_that_needs_another_source_beside_it_still_beats_a_namesake() {
    let files = [
        ("a/Helper.java", "class Helper { static int first = Other.first; }"),
        ("a/Other.java", "class Other { static int first = 1; }"),
        ("Helper.java", "class Helper { static int first = 2; }"),
    ];
    assert!(!assert_passes(judged_among(&files, "Helper.first", &[])).contains(USED_ANOTHER));
}

/// javac writes the class of `a/Early.java` before it meets the typo.
#[test]
#[ignore = "needs java"]
fn no_class_of_a_failed_build_gets_into_the_next() {
    let files = [
        ("a/Early.java", "class Early { static int zero = 1; }"),
        ("a/Helper.java", WITH_A_TYPO),
        ("Early.java", "class Early { static int zero = 0; }"),
        ("Helper.java", GOOD),
    ];
    assert_passes(judged_among(&files, "Early.zero + Helper.first", &[]));
}

#[test]
#[ignore = "needs java"]
fn if_no_build_works_the_typo_is_shown_once_wherever_it_is() {
    for (beside, here, first) in [
        (GOOD, GOOD, "Helper.first + unheardOf"),
        (WITH_A_TYPO, "class Helper {}", "Helper.first"),
        (IN_A_PACKAGE, WITH_A_TYPO, "Helper.first"),
    ] {
        let files = [("a/Helper.java", beside), ("Helper.java", here)];
        let errors = assert_does_not_compile(judged_among(&files, first, &[]));
        assert!(errors.matches("variable unheardOf").count() == 1, "{errors}");
    }
}

/// Eclipse puts a `module-info.java` in `src`. As for a user, the copy is made outside the current
/// folder: inside, it would be on the source path anyway.
#[test]
#[ignore = "needs java"]
fn a_source_that_is_copied_builds_beside_a_module_declaration() {
    let helped = starting_at("Helper.first");
    for (name, start) in [
        ("P11114.java", &b""[..]),
        ("Recursive.java", "\u{FEFF}".as_bytes()),
        ("Recursive.java", b"// caf\xE9\n"),
    ] {
        let project = scratch();
        let src = project.join("src");
        fs::create_dir(&src).unwrap();
        fs::write(src.join("module-info.java"), "module contest {}").unwrap();
        fs::write(src.join("Helper.java"), GOOD).unwrap();
        fs::write(src.join(name), [start, helped.as_bytes()].concat()).unwrap();
        let outside = scratch();
        let variables = [(TEMPORARY_FOLDER, outside.to_str().unwrap())];
        assert_passes(judged(&src, name, &variables));
        assert_passes(judged(&project, &format!("src/{name}"), &variables));
    }
}
