//! SplitMix64. It uses only fixed-width integers, so a seed means the same on every platform.

pub struct Rng(u64);

impl Rng {
    pub fn new(seed: u64) -> Rng {
        Rng(seed)
    }

    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// Draws uniformly from `low..=high`.
    pub fn between(&mut self, low: u32, high: u32) -> u32 {
        low + (self.bits() % (u64::from(high - low) + 1)) as u32
    }

    /// Draws from `1..=high` with each bit length equally likely, so small numbers are common.
    pub fn log_uniform(&mut self, high: u32) -> u32 {
        let low = 1 << self.between(0, top_bit(high));
        self.between(low, high.min(low + (low - 1)))
    }

    /// Draws from `low..=high`, favouring the edges where bugs lie. A third of the draws are
    /// uniform, a third lean towards `low`, and a third fall beside a power of two or on an end of
    /// the range. `low` must be at least 1.
    pub fn edge_biased(&mut self, low: u32, high: u32) -> u32 {
        match self.between(1, 3) {
            1 => self.between(low, high),
            2 => low - 1 + self.log_uniform(high - low + 1),
            _ => {
                let power = 1 << self.between(top_bit(low), top_bit(high));
                self.between(power - 1, power + 1).clamp(low, high)
            }
        }
    }

    pub fn one_in(&mut self, tries: u32) -> bool {
        self.between(1, tries) == 1
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.between(0, choices.len() as u32 - 1) as usize]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.between(0, last as u32) as usize);
        }
    }
}

fn top_bit(number: u32) -> u32 {
    31 - number.leading_zeros()
}
