//! Drains a pipe on a thread of its own, in bounded memory.

use std::io::Read;
use std::mem;
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};

use crate::sanitizers::finding;

#[derive(Default)]
pub struct Captured {
    pub kept: Vec<u8>,
    /// How many bytes came through the pipe, kept or not.
    pub total: usize,
}

pub struct Capture {
    captured: Arc<Mutex<Captured>>,
    reader: JoinHandle<()>,
}

impl Capture {
    /// Keeps the first `ends` bytes and at least the last `ends`. Any between them may be dropped,
    /// except a sanitizer's first report and the `ends` bytes that follow its heading.
    pub fn start(mut pipe: impl Read + Send + 'static, ends: usize) -> Capture {
        let captured = Arc::new(Mutex::new(Captured::default()));
        let shared = Arc::downgrade(&captured);
        let reader = thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            // This many bytes at the start are never dropped.
            let mut start = ends;
            // Once the capture has been dropped, the loop ends and so closes the pipe.
            while let (Ok(length @ 1..), Some(it)) = (pipe.read(&mut buffer), shared.upgrade()) {
                let Captured { kept, total } = &mut *lock(&it);
                // The solution waits while we search, so only this piece is searched, with enough
                // of the one before to find a mark that spans the two.
                let unsearched = kept.len().saturating_sub(32);
                kept.extend_from_slice(&buffer[..length]);
                *total += length;
                if start == ends && finding::first_heading(&kept[unsearched..]).is_some() {
                    start = kept.len() + ends;
                }
                if kept.len() > start + 2 * ends {
                    kept.drain(start..start + ends);
                }
            }
        });
        Capture { captured, reader }
    }

    pub fn total(&self) -> usize {
        lock(&self.captured).total
    }

    pub fn is_closed(&self) -> bool {
        self.reader.is_finished()
    }

    pub fn finish(self) -> Captured {
        mem::take(&mut lock(&self.captured))
    }
}

fn lock(captured: &Mutex<Captured>) -> MutexGuard<'_, Captured> {
    captured.lock().expect("no holder panics")
}
