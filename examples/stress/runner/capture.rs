//! Drains a pipe on a thread of its own, in bounded memory.

use std::io::Read;
use std::mem;
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};

pub struct Capture {
    kept: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<()>,
}

impl Capture {
    /// Keeps the first `ends` bytes and at least the last `ends`. Any between them may be dropped.
    pub fn start(mut pipe: impl Read + Send + 'static, ends: usize) -> Capture {
        let kept = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::downgrade(&kept);
        let reader = thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            while let Ok(length @ 1..) = pipe.read(&mut buffer) {
                let kept = match shared.upgrade() {
                    Some(kept) => kept,
                    // The capture has been dropped, so close the pipe.
                    None => return,
                };
                let mut kept = lock(&kept);
                kept.extend_from_slice(&buffer[..length]);
                if kept.len() > 3 * ends {
                    kept.drain(ends..2 * ends);
                }
            }
        });
        Capture { kept, reader }
    }

    pub fn length(&self) -> usize {
        lock(&self.kept).len()
    }

    pub fn is_closed(&self) -> bool {
        self.reader.is_finished()
    }

    pub fn bytes(self) -> Vec<u8> {
        mem::take(&mut lock(&self.kept))
    }
}

fn lock(kept: &Mutex<Vec<u8>>) -> MutexGuard<'_, Vec<u8>> {
    kept.lock().expect("no holder panics")
}
