//! The input format, read the obvious way: decode everything, split it, check each token.

use crate::support::case::Case;

/// Unicode's White_Space property, then the invisible marks.
pub const BLANKS: &str = "\t\n\x0B\x0C\r \u{85}\u{A0}\u{1680}\u{2000}\u{2001}\u{2002}\u{2003}\
    \u{2004}\u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200A}\u{2028}\u{2029}\u{202F}\u{205F}\
    \u{3000}\u{200B}\u{200C}\u{200D}\u{200E}\u{200F}\u{202A}\u{202B}\u{202C}\u{202D}\u{202E}\
    \u{2060}\u{FEFF}";

/// The input and whether more follows it; or how many good numbers precede the fault.
pub fn read(bytes: &[u8]) -> Result<(Case, bool), usize> {
    let text = decode(bytes);
    let text = text.split('\x1A').next().unwrap();
    let narrow = |c| "０１２３４５６７８９".chars().position(|wide| wide == c);
    let text: String =
        text.chars().map(|c| narrow(c).map_or(c, |d| (b'0' + d as u8).into())).collect();
    let mut tokens = text.split(|c| BLANKS.contains(c)).filter(|token| !token.is_empty());

    let mut good = 0;
    let mut next = |max: u32| {
        let token = tokens.next().filter(|token| token.len() <= 64 && !token.starts_with('+'));
        let number = token.and_then(|token| token.parse().ok()).filter(|n| (1..=max).contains(n));
        good += usize::from(number.is_some());
        number.ok_or(good)
    };
    let n = next(10_000_000)?;
    let m = next(10_000_000)?;
    let k = next(m)?;
    let p = next(10_000_000)?;
    let c = next(3)?;
    let orders = (0..n).map(|_| next(k)).collect::<Result<_, _>>()?;
    // As in `reference::read`: with one seat, c = 3 means the same as c = 1.
    let c = if (n, c) == (1, 3) { 1 } else { c };
    Ok((Case { m, k, p, c, orders }, tokens.next().is_some()))
}

fn decode(mut bytes: &[u8]) -> String {
    let join = match bytes {
        [0xFF, 0xFE, ..] => Some(u16::from_le_bytes as fn([u8; 2]) -> u16),
        [0xFE, 0xFF, ..] => Some(u16::from_be_bytes as _),
        _ => None,
    };
    if let Some(join) = join {
        let units = bytes.chunks(2).map(|unit| match *unit {
            [first, second] => join([first, second]),
            _ => stray(unit[0]) as u16,
        });
        return String::from_utf16_lossy(&units.collect::<Vec<_>>());
    }
    let mut text = String::new();
    while let Err(error) = std::str::from_utf8(bytes) {
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        text += std::str::from_utf8(valid).unwrap();
        text.push(stray(rest[0]));
        bytes = &rest[1..];
    }
    text + std::str::from_utf8(bytes).unwrap()
}

/// What a byte means that is part of no character.
fn stray(byte: u8) -> char {
    match byte {
        0x1A => '\x1A',
        0xA0 => '\u{A0}',
        _ => char::REPLACEMENT_CHARACTER,
    }
}
