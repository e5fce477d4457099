//! The programs in `examples/`.

mod generator;
mod stress;
