//! The programs that these tests run, real and simulated, and the machine that they run on.

pub mod flawed;
pub mod machine;
pub mod programs;
pub mod simulation;
