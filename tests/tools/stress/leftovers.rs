//! However a run ends, no process and no temporary file is left.
//!
//! A lingering solution connects to the test and stays until it is killed. The connection's end
//! shows that it has gone, however busy the machine is.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::net::{TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::{Child, Command};
use std::thread;
use std::time::Duration;

use super::{assert_says, files_in, tool, MISBEHAVES, THREE_SEATS};
use crate::common::harness::{piped, scratch, PATIENCE};
use crate::helpers::programs::wrong;

/// The tool at work, with a temporary folder to itself.
struct Started {
    tool: Child,
    temporary: PathBuf,
    listener: TcpListener,
    solutions: Vec<TcpStream>,
}

fn start(name: &str, options: &str, behaviour: &str) -> Started {
    let folder = scratch(name);
    let temporary = folder.join("tmp");
    fs::create_dir(&temporary).unwrap();
    // A small saved case that fails is not shrunk.
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.set_nonblocking(true).unwrap();

    let mut command = tool(&folder, options);
    command.arg(wrong(MISBEHAVES)).args(behaviour.split(' '));
    command.arg(listener.local_addr().unwrap().to_string()).env("TMPDIR", &temporary);
    let tool = piped(&mut command).spawn().unwrap();
    Started { tool, temporary, listener, solutions: Vec::new() }
}

impl Started {
    fn accept(&mut self) {
        while let Ok((solution, _)) = self.listener.accept() {
            solution.set_nonblocking(false).unwrap();
            solution.set_read_timeout(Some(PATIENCE)).unwrap();
            self.solutions.push(solution);
        }
    }

    /// Gives the process number of its parent.
    fn wait_for_a_solution(&mut self) -> String {
        while self.solutions.is_empty() {
            assert!(self.tool.try_wait().unwrap().is_none(), "the tool has ended");
            thread::sleep(Duration::from_millis(10));
            self.accept();
        }
        assert_eq!(files_in(&self.temporary), 1);
        BufReader::new(&self.solutions[0]).lines().next().unwrap().unwrap()
    }

    /// Gives the report, or `None` if no solution lived long enough to connect.
    fn assert_nothing_is_left(mut self) -> Option<String> {
        let mut report = String::new();
        self.tool.stdout.take().unwrap().read_to_string(&mut report).unwrap();
        // The warden shares the tool's stderr, so this waits for both.
        self.tool.stderr.take().unwrap().read_to_end(&mut Vec::new()).unwrap();
        self.tool.wait().unwrap();
        assert_eq!(files_in(&self.temporary), 0);

        self.accept();
        for mut solution in &self.solutions {
            let mut said = String::new();
            solution.read_to_string(&mut said).expect("a solution is still running");
            assert!(!said.contains("gave up"), "it ended by itself");
        }
        (!self.solutions.is_empty()).then_some(report)
    }
}

/// On a busy machine the time may be up before the solution has connected. Then it gets more.
fn assert_a_time_out_leaves_nothing(name: &str, wrapper: &str, behaviour: &str) {
    let report = [0.2, 1.0, 5.0, 25.0].iter().find_map(|seconds| {
        let options = format!("--time-limit {seconds} {wrapper}");
        start(name, &options, behaviour).assert_nothing_is_left()
    });
    assert_says(&report.unwrap(), &["time-out"]);
}

#[test]
fn after_a_time_out() {
    assert_a_time_out_leaves_nothing("stress-family", "", "in-a-child lingers");
}

/// The inner `timeout` starts a process group of its own.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs timeout"]
fn after_a_time_out_in_another_group() {
    assert_a_time_out_leaves_nothing("stress-regrouped", "timeout 600 timeout 600", "lingers");
}

#[test]
fn after_a_run_that_passes() {
    let started = start("stress-orphan", "--cases 1", "leaves lingers");
    assert_says(&started.assert_nothing_is_left().unwrap(), &["all 1 cases agree"]);
}

#[test]
fn after_the_tool_is_killed() {
    let mut started = start("stress-killed", "--time-limit 600", "in-a-child lingers");
    started.wait_for_a_solution();
    started.tool.kill().unwrap();
    assert_eq!(started.assert_nothing_is_left().unwrap(), "seed 1\n");
}

#[test]
fn after_the_tool_and_its_warden_are_both_asked_to_end() {
    let mut started = start("stress-killall", "--time-limit 600", "lingers");
    let warden = started.wait_for_a_solution();
    let request = format!("kill {warden} {}", started.tool.id());
    assert!(Command::new("/bin/sh").args(["-c", &request]).status().unwrap().success());
    assert_eq!(started.assert_nothing_is_left().unwrap(), "seed 1\n");
}
