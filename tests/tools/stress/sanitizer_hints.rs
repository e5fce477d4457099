//! The setting that adds sanitizers, and which crashes get a hint to use them.

use std::fs;

use super::hints::hints;
use super::sanitizers::{flags_in, FLAGS};
use super::sources::judged;
use super::{tool, MISBEHAVES, THREE_SEATS};
use crate::common::harness::run;
use crate::common::scratch::scratch;
use crate::helpers::machine::{self, run_tool};
use crate::helpers::programs::{copy_program, example, write_executable, wrong};

/// Checks that with its `own` flags, C and C++ get a setting from which `sh` reads our flags
/// and then the `kept` ones.
#[track_caller]
fn check_the_setting(own: &str, kept: &str) {
    let folder = scratch();
    copy_program(&example("textbook"), &folder.join("built"));
    let compiler = r#"/bin/sh -c 'cp built "$5"' compiler"#;
    for (name, compiler_variable, variable) in
        [("a.cpp", "CXX", "CXXFLAGS"), ("a.c", "CC", "CFLAGS")]
    {
        fs::write(folder.join(name), "").unwrap();
        let variables = [(compiler_variable, compiler), (variable, own)];
        let (_, _, note) = run_tool(tool(&folder, "--cases 1").arg(name).envs(variables));
        let setting = note.split_once("run again with ").expect(&note).1;
        let mut shell = machine::shell(&format!(r#"{setting}printf %s "${variable}""#));
        assert_eq!(run(&mut shell, b""), (0, flags_in(variable) + kept, String::new()));
    }
}

#[test]
fn sh_reads_the_users_flags_back_from_the_setting() {
    for own in ["-Ilib", r#"-DA='b  c' -DD="$HOME" `id` \ * ~ ! ; é"#, "-g\n\t-DE=it's "] {
        check_the_setting(own, &format!(" {own}"));
    }
}

#[test]
fn the_setting_leaves_out_what_clashes_and_no_other_word() {
    check_the_setting("-static --static -static-pie -s", "");
    let own = "-static -static-libgcc\t'-static' -DA='é -static c' -static";
    check_the_setting(own, " -static-libgcc -DA='é -static c'");
}

#[test]
fn a_ready_program_gets_one_hint_whatever_its_name_and_the_variables() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let hint = format!(
        "a bad index or pointer may be the cause: \
        if this is C or C++, give stress the source, or build it with {FLAGS}"
    );
    for name in ["./built", "./built.cpp", "./built.c", "./built.rs"] {
        copy_program(&wrong(MISBEHAVES), &folder.join(name));
        let variables = [("CXXFLAGS", FLAGS), ("CFLAGS", FLAGS)];
        let (_, report, _) = judged(&folder, &format!("{name} aborts"), &variables);
        assert_eq!(hints(&report), [&hint], "{name}: {report}");
    }
}

#[test]
fn a_signal_in_another_language_gets_no_hint() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    fs::write(folder.join("sol.rs"), "fn main() { std::process::abort() }").unwrap();
    write_executable(&folder.join("sol.py"), "#!/bin/sh\nkill -ABRT $$\n");
    for name in ["sol.rs", "./sol.py"] {
        let (_, report, _) = judged(&folder, name, &[]);
        assert!(report.contains("SIGABRT") && !report.contains("sanitize"), "{report}");
        assert!(!report.contains("checked build"), "{report}");
    }
}
