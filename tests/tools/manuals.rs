//! The commands that the manuals show can be pasted into any shell.

use crate::common::harness::{binary, prints, project, run, text_of};

/// The lines of each `sh` block, and those after a prompt in each `console` block.
fn commands(manual: &str) -> Vec<String> {
    let text = text_of(manual);
    let blocks = text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    let commands = blocks.flat_map(|(language, lines)| {
        lines.lines().filter_map(move |line| match language {
            "sh" => Some(line),
            "console" => line.strip_prefix("$ "),
            _ => None,
        })
    });
    commands.map(String::from).collect()
}

#[test]
fn the_first_command_of_the_readme_prints_14() {
    let first = &commands("README.md")[0];
    let arguments = first.strip_prefix("cargo run --release -- ").expect(first).split(' ');
    assert_eq!(run(binary().args(arguments).current_dir(project("")), b""), prints(14));
}

/// PowerShell refuses `<`. In cmd, and at the prompt of zsh, `#` starts no comment.
#[test]
fn only_the_two_ways_to_pipe_an_input_depend_on_the_shell() {
    let is_plain = |next: char| next.is_ascii_alphanumeric() || " -_./".contains(next);
    let mut all = [commands("README.md"), commands("examples/stress/README.md")].concat();
    all.retain(|command| !command.chars().all(is_plain));
    let in_sh = "case-for-a-flight < examples/samples/sample-1.in";
    let in_powershell = "Get-Content examples/samples/sample-1.in | case-for-a-flight";
    assert_eq!(all, [in_sh, in_powershell]);
}
