//! What is kept of a long output.

use crate::runner::transcript::{Landmark, Transcript};

const MARK: Landmark =
    Landmark { is_in: |text| text.windows(4).any(|it| it == b"mark"), length: 4 };

/// What a transcript keeps of `text`, which comes in pieces of this `size`.
fn kept(mut transcript: Transcript, text: &str, size: usize) -> String {
    text.as_bytes().chunks(size).for_each(|piece| transcript.add(piece));
    assert_eq!(transcript.total, text.len());
    String::from_utf8(transcript.kept).unwrap()
}

#[test]
fn the_ends_are_kept_and_the_first_landmark_only_if_it_is_asked_for() {
    let noise = ".".repeat(500);
    let text = format!("start{noise}mark one{noise}mark two{noise}end");
    for size in 1..=10 {
        let plain = kept(Transcript::of_the_ends(10), &text, size);
        assert_eq!(plain.replace('.', ""), "startend");
        let marked = kept(Transcript::of_the_ends(10).and_the_first(MARK), &text, size);
        assert_eq!(marked.replace('.', ""), "startmark oneend");
        assert!(plain.len() <= 30 && marked.len() <= 70, "{plain} {marked}");
    }
}
