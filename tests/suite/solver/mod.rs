//! The submission: its answers, its plans, its parts and its command line.

mod answers;
mod command_line;
mod plans;
mod seat_sets;
mod worked_example;
