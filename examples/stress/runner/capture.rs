//! Drains a pipe on a thread of its own.

use std::io::Read;
use std::mem;
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};

use crate::runner::transcript::Transcript;

pub struct Capture {
    transcript: Arc<Mutex<Transcript>>,
    reader: JoinHandle<()>,
}

impl Capture {
    /// Adds all that comes through the `pipe` to a `transcript`, which decides what is kept.
    pub fn start(mut pipe: impl Read + Send + 'static, transcript: Transcript) -> Capture {
        let transcript = Arc::new(Mutex::new(transcript));
        let shared = Arc::downgrade(&transcript);
        let reader = thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            while let Ok(length @ 1..) = pipe.read(&mut buffer) {
                match shared.upgrade() {
                    Some(transcript) => lock(&transcript).add(&buffer[..length]),
                    // The capture has been dropped, so close the pipe.
                    None => return,
                }
            }
        });
        Capture { transcript, reader }
    }

    /// What has come so far. The reader waits while this is held.
    pub fn so_far(&self) -> MutexGuard<'_, Transcript> {
        lock(&self.transcript)
    }

    pub fn is_closed(&self) -> bool {
        self.reader.is_finished()
    }

    pub fn finish(self) -> Transcript {
        mem::take(&mut self.so_far())
    }
}

fn lock(transcript: &Mutex<Transcript>) -> MutexGuard<'_, Transcript> {
    transcript.lock().expect("no holder panics")
}
