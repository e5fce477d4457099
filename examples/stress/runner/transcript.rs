//! Keeps what matters of an output of any length, in bounded memory.

#[derive(Default)]
pub struct Transcript {
    pub kept: Vec<u8>,
    /// How many bytes were added, kept or not.
    pub total: usize,
    /// This many bytes are kept of each end.
    ends: usize,
    /// This many bytes at the start of `kept` are never dropped.
    settled: usize,
    /// The landmark that has yet to come.
    awaited: Option<Landmark>,
}

/// Something in an output that must be kept wherever it stands.
#[derive(Clone, Copy)]
pub struct Landmark {
    pub is_in: fn(&[u8]) -> bool,
    /// The most bytes that `is_in` must see together.
    pub length: usize,
}

impl Transcript {
    /// Keeps the first `ends` bytes and at least the last `ends`. Any between them may be dropped.
    pub fn of_the_ends(ends: usize) -> Transcript {
        Transcript { kept: Vec::new(), total: 0, ends, settled: ends, awaited: None }
    }

    /// Keeps the first `landmark` too, and the `ends` bytes that follow it.
    pub fn and_the_first(self, landmark: Landmark) -> Transcript {
        Transcript { awaited: Some(landmark), ..self }
    }

    /// Has the landmark of `and_the_first` come?
    pub fn has_its_landmark(&self) -> bool {
        self.awaited.is_none()
    }

    pub fn add(&mut self, piece: &[u8]) {
        let start_of_piece = self.kept.len();
        self.kept.extend_from_slice(piece);
        self.total += piece.len();
        if let Some(landmark) = self.awaited {
            // The solution waits while we search, so only this piece is searched, with enough of
            // the one before to find a landmark that spans the two.
            let unsearched = &self.kept[start_of_piece.saturating_sub(landmark.length)..];
            if (landmark.is_in)(unsearched) {
                self.settled = self.kept.len() + self.ends;
                self.awaited = None;
            }
        }
        if self.kept.len() > self.settled + 2 * self.ends {
            self.kept.drain(self.settled..self.settled + self.ends);
        }
    }
}
