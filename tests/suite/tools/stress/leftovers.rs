//! However a run ends, no process and no temporary file is left.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::thread;
use std::time::Duration;

use super::{assert_says, files_in, tool, MISBEHAVES};
use crate::helpers::harness::{piped, scratch, wrong};

/// The tool at work, with a temporary folder to itself.
struct Started {
    tool: Child,
    folder: PathBuf,
}

fn start(name: &str, options: &str, behaviour: &str) -> Started {
    let folder = scratch(name);
    fs::create_dir(folder.join("tmp")).unwrap();
    let mut command = tool(&folder, options);
    command.arg(wrong(MISBEHAVES)).args(behaviour.split(' ')).env("TMPDIR", folder.join("tmp"));
    Started { tool: piped(&mut command).spawn().unwrap(), folder }
}

fn beats(folder: &Path) -> u64 {
    fs::metadata(folder.join("beats")).map_or(0, |file| file.len())
}

impl Started {
    fn wait_for_a_beat(&mut self) {
        while beats(&self.folder) == 0 {
            assert!(self.tool.try_wait().unwrap().is_none(), "the tool has ended");
            thread::sleep(Duration::from_millis(10));
        }
        assert_eq!(files_in(&self.folder.join("tmp")), 1);
    }

    /// Gives the report. The warden shares the tool's stderr, so this waits for both.
    fn assert_nothing_is_left(self) -> String {
        let report = self.tool.wait_with_output().unwrap().stdout;
        thread::sleep(Duration::from_millis(100));
        let before = beats(&self.folder);
        thread::sleep(Duration::from_millis(200));
        assert!(before > 0 && beats(&self.folder) == before, "{before} beats, and counting");
        assert!(!self.folder.join("gave-up").exists(), "it ended by itself");
        assert_eq!(files_in(&self.folder.join("tmp")), 0);
        String::from_utf8(report).unwrap()
    }
}

#[test]
fn after_a_time_out() {
    let started = start("stress-family", "--time-limit 0.1", "in-a-child beats");
    assert_says(&started.assert_nothing_is_left(), &["time-out"]);
}

/// The inner `timeout` starts a process group of its own.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs timeout"]
fn after_a_time_out_in_another_group() {
    let started = start("stress-regrouped", "--time-limit 0.1 timeout 60 timeout 60", "beats");
    assert_says(&started.assert_nothing_is_left(), &["time-out"]);
}

#[test]
fn after_a_run_that_passes() {
    let started = start("stress-orphan", "--cases 1", "leaves beats");
    assert_says(&started.assert_nothing_is_left(), &["all 1 cases agree"]);
}

#[test]
fn after_the_tool_is_killed() {
    let mut started = start("stress-killed", "", "in-a-child beats");
    started.wait_for_a_beat();
    started.tool.kill().unwrap();
    assert_eq!(started.assert_nothing_is_left(), "seed 1\n");
}

#[test]
fn after_the_tool_and_its_warden_are_both_asked_to_end() {
    let mut started = start("stress-killall", "", "beats");
    started.wait_for_a_beat();
    let warden = fs::read_to_string(started.folder.join("parent")).unwrap();
    let request = format!("kill {warden} {}", started.tool.id());
    assert!(Command::new("/bin/sh").args(["-c", &request]).status().unwrap().success());
    assert_eq!(started.assert_nothing_is_left(), "seed 1\n");
}
