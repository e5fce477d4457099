//! The programs that these tests run, real and simulated.

pub mod flawed;
pub mod programs;
pub mod simulation;
