//! The submission's reader: what it accepts, what it refuses, and when it stops reading.

mod last_line;
mod mutations;
mod refusals;
mod saved_forms;
mod scanner;
