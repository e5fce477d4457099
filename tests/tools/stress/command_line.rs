//! The options, and the ways to name a solution that needs no building.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::{assert_says, stress, MISBEHAVES, THREE_SEATS};
use crate::common::harness::run;
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::machine::run_tool;
use crate::helpers::programs::{copy_program, example, wrong};

#[test]
fn what_cannot_be_run_exits_2() {
    let folder = scratch();
    for (options, message) in [
        ("", "error: cannot run "),
        ("--cases 0", r#"error: --cases takes a whole number from 1, not "0""#),
        ("--time-limit nan", "error: --time-limit takes seconds"),
        ("--memory-limit 0", "error: --memory-limit takes whole megabytes"),
        ("--quick", r#"error: unknown option "--quick""#),
    ] {
        let (status, _, stderr) = stress(&folder, options, folder.join("missing"), "");
        assert_eq!(status, 2);
        assert_says(&stderr, &[message]);
    }
    let (status, _, stderr) = run(&mut Command::new(example("stress")), b"");
    assert!(status == 2 && stderr.starts_with("error: no COMMAND to run\nusage: "), "{stderr:?}");
}

#[test]
fn a_folder_is_said_to_be_one() {
    let folder = scratch();
    fs::create_dir(folder.join("my-project")).unwrap();
    let hint = "hint: give a source file, or build a Cargo project first and give its binary";
    for name in [".", "..", "my-project", "./my-project/"] {
        let (status, _, errors) = stress(&folder, "", name, "");
        assert_eq!(
            (status, errors),
            (2, format!("error: cannot run {name:?}: it is a folder\n{hint}\n"))
        );
    }
}

#[cfg(unix)]
#[test]
fn a_folder_here_does_not_hide_a_program_on_the_path() {
    let there = folder_with(example("textbook"), &["sol"]);
    let here = scratch();
    fs::create_dir(here.join("sol")).unwrap();
    let (status, _, errors) = run_tool(super::tool(&here, "--cases 1 sol").env("PATH", &*there));
    assert_eq!((status, &*errors), (0, ""));
}

/// A folder with `program` under each of `names`.
fn folder_with(program: PathBuf, names: &[&str]) -> Scratch {
    let folder = scratch();
    names.iter().for_each(|name| copy_program(&program, &folder.join(name)));
    folder
}

#[test]
fn a_bare_name_and_a_quoted_command_work() {
    let names = ["a.out", "my sol; $HOME"];
    let folder = folder_with(wrong(MISBEHAVES), &names);
    for (command, arguments) in [
        ("a.out", "touches 1"),
        ("my sol; $HOME", "touches 1"),
        ("./a.out touches 1", ""),
        (" 'my sol; $HOME'  \"touches\" ", "1"),
    ] {
        let (status, report, errors) = stress(&folder, "--cases 1", command, arguments);
        assert_eq!((status, &*errors), (0, ""), "{command}: {report}");
    }
    let (status, _, errors) = stress(&folder, "", "no such.cpp", "");
    assert!(status == 2 && errors.starts_with("error: cannot run \"no such.cpp\": "), "{errors}");
}

#[test]
fn no_shell_reads_a_quoted_command() {
    let folder = folder_with(wrong(MISBEHAVES), &["sol"]);
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let (_, report, _) = stress(&folder, "", "sol prints $HOME; a\\ '' 'b  c' >out", "");
    assert_says(&report, &["your output:\n  $HOME; a\\  b  c >out\n"]);
}

#[test]
fn our_option_after_the_command_goes_to_it_with_a_note() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let (_, report, errors) = stress(&folder, "", wrong(MISBEHAVES), "prints --seed 7");
    assert_says(&report, &["seed 1\n", "your output:\n  --seed 7\n"]);
    assert_says(&errors, &["note: \"--seed\" goes to the command"]);
}

#[cfg(unix)]
#[test]
fn a_name_on_the_path_comes_before_a_file_here() {
    let there = folder_with(example("textbook"), &["sol"]);
    let here = folder_with(wrong(MISBEHAVES), &["sol"]);
    let mut command = super::tool(&here, "--cases 1 sol");
    let (status, _, errors) = run_tool(command.env("PATH", &*there));
    assert_eq!(status, 0);
    assert_eq!(
        errors,
        format!("note: running {:?}; the file here is \"./sol\"\n", there.join("sol"))
    );
}

#[cfg(unix)]
#[test]
fn an_executable_file_that_is_no_program_is_not_given_to_a_shell() {
    let folder = scratch();
    crate::helpers::programs::write_executable(&folder.join("sol"), "echo 14 > ran\n");
    let (status, _, errors) = stress(&folder, "", "./sol", "");
    assert!(status == 2 && !folder.join("ran").exists(), "{errors}");
}

#[test]
fn a_solution_has_our_variables_and_online_judge() {
    let folder = scratch();
    for (name, shown) in [("ONLINE_JUDGE", r#"Ok("1")"#), ("OWN", r#"Ok("a=b")"#)] {
        let mut command = super::tool(&folder, "");
        command.arg(wrong(MISBEHAVES)).args(["shows", name]);
        let (_, report, _) = run_tool(command.env("OWN", "a=b").env_remove("ONLINE_JUDGE"));
        assert_says(&report, &[&format!("your output:\n  {shown}\n")]);
    }
}

#[test]
fn the_help_lists_every_language() {
    let (status, help, _) = run(Command::new(example("stress")).arg("--help"), b"");
    assert_eq!(status, 0);
    assert_says(&help, &["\n  .cpp ", "\n  .c ", "\n  .rs ", "\n  .java ", "\n  .py "]);
    assert!(help.lines().all(|line| line.len() <= 80), "{help}");
}

/// The reader has gone before the tool starts, as it may have in `stress --help | true`.
#[cfg(unix)]
#[test]
fn no_tool_panics_when_nobody_reads_it() {
    use std::os::unix::{io::OwnedFd, net::UnixStream};

    let closed = || OwnedFd::from(UnixStream::pair().unwrap().0);
    for tool in ["stress", "bench", "generate"] {
        for (argument, expected) in [("--help", 0), ("--no-such-option", 2)] {
            let mut command = Command::new(example(tool));
            let status = command.arg(argument).stdout(closed()).stderr(closed()).status();
            assert_eq!(status.unwrap().code(), Some(expected), "{tool} {argument}");
        }
    }
}
