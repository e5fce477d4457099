//! However a run ends, no process and no temporary file is left.
//!
//! The tool gets a copy of its stderr as file 3, and all that it starts inherits that. So the end
//! of that pipe shows that they have all gone, however busy the machine is.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, ChildStderr};

use super::{assert_says, files_in, tool, tool_in_a_shell, MISBEHAVES, THREE_SEATS};
use crate::common::harness::piped;
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::machine::shell;
use crate::helpers::programs::wrong;

/// What a lingering solution writes to file 3, before the process number of its parent.
const GREETING: &str = "lingering under ";

/// The tool at work, with a temporary folder to itself.
struct Started {
    tool: Child,
    folder: Scratch,
    pipe: BufReader<ChildStderr>,
    /// What has come through the pipe so far.
    heard: String,
}

fn start(options: &str, behaviour: &str) -> Started {
    let folder = scratch();
    fs::create_dir(folder.join("tmp")).unwrap();
    // A small saved case that fails is not shrunk.
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let mut command = tool_in_a_shell("exec 3>&2", &folder, options);
    command.arg(wrong(MISBEHAVES)).args(behaviour.split(' ')).env("TMPDIR", "tmp");
    let mut tool = piped(&mut command).spawn().unwrap();
    let pipe = BufReader::new(tool.stderr.take().unwrap());
    Started { tool, folder, pipe, heard: String::new() }
}

impl Started {
    /// Gives the process number of its parent.
    fn wait_for_a_solution(&mut self) -> String {
        while !self.heard.contains(GREETING) {
            let length = self.pipe.read_line(&mut self.heard).unwrap();
            assert!(length > 0, "the tool has ended: {}", self.heard);
        }
        assert_eq!(files_in(&self.folder.join("tmp")), 1);
        self.heard.split_once(GREETING).unwrap().1.trim().into()
    }

    /// Gives the report, or `None` if no solution lived long enough to greet us.
    fn assert_nothing_is_left(mut self) -> Option<String> {
        self.pipe.read_to_string(&mut self.heard).unwrap();
        assert!(!self.heard.contains("gave up"), "a solution was left to end by itself");
        assert_eq!(files_in(&self.folder.join("tmp")), 0);
        let report = String::from_utf8(self.tool.wait_with_output().unwrap().stdout).unwrap();
        self.heard.contains(GREETING).then_some(report)
    }
}

/// On a busy machine the time may be up before the solution has started. Then it gets more.
fn assert_a_time_out_leaves_nothing(wrapper: &str, behaviour: &str) {
    let report = [0.2, 1.0, 5.0, 25.0].iter().find_map(|seconds| {
        start(&format!("--time-limit {seconds} {wrapper}"), behaviour).assert_nothing_is_left()
    });
    assert_says(&report.unwrap(), &["time-out"]);
}

#[test]
fn after_a_time_out() {
    assert_a_time_out_leaves_nothing("", "in-a-child lingers");
}

/// The inner `timeout` starts a process group of its own.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs timeout"]
fn after_a_time_out_in_another_group() {
    assert_a_time_out_leaves_nothing("timeout 600 timeout 600", "lingers");
}

#[test]
fn after_a_run_that_passes() {
    let started = start("--cases 1", "leaves lingers");
    assert_says(&started.assert_nothing_is_left().unwrap(), &["all 1 cases agree"]);
}

#[test]
fn after_the_tool_is_killed() {
    let mut started = start("--time-limit 600", "in-a-child lingers");
    started.wait_for_a_solution();
    started.tool.kill().unwrap();
    assert_eq!(started.assert_nothing_is_left().unwrap(), "seed 1\n");
}

/// The compiler writes its output, which is its fifth argument, and then kills the tool.
#[test]
fn after_the_tool_is_killed_during_the_build() {
    let folder = scratch();
    fs::create_dir(folder.join("tmp")).unwrap();
    fs::write(folder.join("sol.cpp"), "").unwrap();
    let compiler = r#"/bin/sh -c ': > "$5" && kill -9 $PPID' compiler"#;
    let mut command = tool(&folder, "sol.cpp");
    let output = command.env("CXX", compiler).env("TMPDIR", "tmp").output().unwrap();
    assert_eq!((output.status.code(), files_in(&folder.join("tmp"))), (None, 0));
}

#[test]
fn after_the_tool_and_its_supervisor_are_both_asked_to_end() {
    let mut started = start("--time-limit 600", "lingers");
    let supervisor = started.wait_for_a_solution();
    assert!(shell(&format!("kill {supervisor} {}", started.tool.id())).status().unwrap().success());
    assert_eq!(started.assert_nothing_is_left().unwrap(), "seed 1\n");
}
