//! Behaves badly in the way that its arguments name.

#[allow(dead_code)]
#[path = "../../../examples/textbook.rs"]
mod textbook;

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::process::{self, Command, Stdio};
use std::time::Duration;
use std::{env, thread};

const MB: usize = 1 << 20;

fn main() {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let answer = || textbook::solve(io::stdin());
    let megabytes = || arguments[1].parse::<usize>().unwrap();
    let mut child = Command::new(env::current_exe().unwrap());
    child.args(&arguments[1..]);
    match &*arguments[0] {
        "untidy" => {
            eprintln!("first\n{}last", "debugging\n".repeat(300_000));
            print!("\r\n  {} \r\n\r\n", answer());
        }
        "chatty" => println!("{} metres\x1B[2J", answer()),
        "prints" => {
            read_input();
            println!("{}", arguments[1..].join(" "));
        }
        "shows" => println!("{:?}", env::var(&arguments[1])),
        "guesses" => println!("{}", arguments[1]),
        "complains" => eprintln!("{} after {} bytes", arguments[1], read_input().len()),
        "reopens" => {
            let input = fs::read("/dev/stdin").unwrap();
            let error = u64::from(has_seats(&input, &arguments[1]));
            println!("{}", textbook::solve(&input[..]) + error);
        }
        "logs" => {
            let input = read_input();
            appending("log").write_all(&input).unwrap();
            println!("{}", textbook::solve(&input[..]));
        }
        "babbles" => println!("{}", process::id()),
        // After the answer, and then any further digits.
        "crashes" => {
            println!("{}{}", answer(), arguments[1..].concat());
            eprintln!("index out of range");
            process::exit(3);
        }
        "aborts" => {
            read_input();
            process::abort();
        }
        "ignores-input" => {}
        "floods" => loop {
            println!("{}", "1 ".repeat(1000));
        },
        "stalls" => stall(&read_input()),
        // This many lines to stderr, and then no answer.
        "debugs" => {
            read_input();
            eprint!("{}", "debugging\n".repeat(arguments[1].parse().unwrap()));
            hang();
        }
        "hangs" => hang(),
        "touches" => println!("{}", holding(&vec![1; megabytes() * MB], answer)),
        "reserves" => println!("{}", holding(&vec![0; megabytes() * MB], answer)),
        "recurses" => println!("{}", recurse(megabytes() * 1024, &answer)),
        "runs-away" => run_away(),
        #[cfg(unix)]
        "lingers" => linger(),
        "in-a-child" => assert!(child.status().unwrap().success()),
        "leaves" => {
            // The child's first byte of output says that it is under way.
            let output = child.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap().stdout;
            output.unwrap().read_exact(&mut [0]).unwrap();
            println!("{}", answer());
        }
        other => panic!("no behaviour is called {other}"),
    }
}

fn read_input() -> Vec<u8> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input).unwrap();
    input
}

fn has_seats(input: &[u8], n: &str) -> bool {
    input.starts_with(format!("{n} ").as_bytes())
}

fn appending(name: &str) -> File {
    File::options().append(true).create(true).open(name).unwrap()
}

fn hang() {
    thread::sleep(Duration::from_secs(60));
}

/// Wrong on more than three seats. It hangs once a case of four has been saved.
fn stall(input: &[u8]) {
    if fs::read("stress-1.in").map_or(false, |saved| has_seats(&saved, "4")) {
        appending("hung");
        hang();
    } else if has_seats(input, "3") {
        println!("{}", textbook::solve(input));
    }
}

/// Does `work` while `memory` exists. Formatting its address stops the compiler removing it.
fn holding<T>(memory: &[u8], work: impl FnOnce() -> T) -> T {
    let result = work();
    drop(format!("{memory:p}"));
    result
}

#[inline(never)]
fn recurse(kilobytes: usize, work: &dyn Fn() -> u64) -> u64 {
    let frame = [kilobytes as u8; 1024];
    holding(&frame, || if kilobytes == 0 { work() } else { recurse(kilobytes - 1, work) })
}

/// Gives up at a size that does the machine no harm, and leaves a file to say so.
fn run_away() {
    let mut hoard = Vec::new();
    while hoard.len() < 1024 {
        hoard.push(vec![1; MB]);
        holding(&hoard[hoard.len() - 1], || thread::sleep(Duration::from_millis(1)));
    }
    fs::write("got-away", "").unwrap();
}

/// Tells the test who its parent is, through the inherited file 3, and stays for a minute.
#[cfg(unix)]
fn linger() {
    let mut test = appending("/dev/fd/3");
    let greeting = format!("lingering under {}\n", std::os::unix::process::parent_id());
    test.write_all(greeting.as_bytes()).unwrap();
    println!("under way");
    hang();
    writeln!(test, "gave up").unwrap();
}
