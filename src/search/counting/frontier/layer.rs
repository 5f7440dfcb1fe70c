//! The states of the frontier method after some turns, each with its counts.
//!
//! The loops are plain and inlined, since the page is otherwise built for size.

use super::rules::State;

#[derive(Default)]
pub struct Layer {
    pub states: Vec<State>,
    /// For each state, `lengths` numbers of `limbs` words each.
    counts: Vec<u64>,
    pub lengths: usize,
    pub limbs: usize,
    /// Open addressing: a state's place plus one, or 0.
    table: Vec<u32>,
    /// How many states there is memory for.
    room: usize,
    /// Whether some number has outgrown its limbs.
    pub has_overflowed: bool,
}

#[inline(always)]
fn words(state: &State) -> [u64; 3] {
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x] = *state;
    [
        u64::from_le_bytes([a, b, c, d, e, f, g, h]),
        u64::from_le_bytes([i, j, k, l, m, n, o, p]),
        u64::from_le_bytes([q, r, s, t, u, v, w, x]),
    ]
}

#[inline(always)]
fn hash([a, b, c]: [u64; 3]) -> usize {
    const MIX: u64 = 0x9e37_79b9_7f4a_7c15;
    let mixed =
        (a ^ b.wrapping_mul(MIX).rotate_left(32)).wrapping_mul(MIX) ^ c.wrapping_mul(MIX).rotate_left(21);
    ((mixed ^ (mixed >> 32)).wrapping_mul(MIX) >> 32) as usize
}

impl Layer {
    /// Empties it, and keeps its memory for about `expected` states.
    pub fn reset(&mut self, lengths: usize, limbs: usize, expected: usize, memory: usize) -> Option<()> {
        self.states.clear();
        self.counts.clear();
        self.lengths = lengths;
        self.limbs = limbs;
        self.has_overflowed = false;
        self.make_room(expected + expected / 8 + 8, memory)
    }

    pub fn bytes(&self) -> usize {
        self.states.capacity() * size_of::<State>() + self.counts.capacity() * 8 + self.table.capacity() * 4
    }

    /// Makes room for `room` states. `None` if that would take more than `memory` bytes.
    #[cold]
    fn make_room(&mut self, room: usize, memory: usize) -> Option<()> {
        let stride = self.lengths * self.limbs;
        let slots = (2 * room).next_power_of_two();
        let needed = room.checked_mul(size_of::<State>() + 8 * stride)?.checked_add(4 * slots)?;
        if needed > memory || room >= 1 << 30 {
            return None;
        }
        if self.bytes().saturating_add(needed) > memory {
            self.states.shrink_to(room);
            self.counts.shrink_to(room * stride);
            self.table = Vec::new();
        }
        self.states.try_reserve_exact(room - self.states.len()).ok()?;
        self.counts.try_reserve_exact(room * stride - self.counts.len()).ok()?;
        self.table.clear();
        self.table.try_reserve_exact(slots).ok()?;
        self.table.resize(slots, 0);
        self.room = room;
        for at in 0..self.states.len() {
            let slot = self.slot_of(&self.states[at]);
            self.table[slot] = at as u32 + 1;
        }
        Some(())
    }

    /// The slot that holds `state`, or the empty one where it belongs.
    #[inline(always)]
    fn slot_of(&self, state: &State) -> usize {
        let wanted = words(state);
        let mut slot = hash(wanted);
        loop {
            slot &= self.table.len() - 1;
            let Some(at) = self.table[slot].checked_sub(1) else { return slot };
            let found = words(&self.states[at as usize]);
            if (found[0] ^ wanted[0]) | (found[1] ^ wanted[1]) | (found[2] ^ wanted[2]) == 0 {
                return slot;
            }
            slot += 1;
        }
    }

    #[inline(always)]
    pub fn counts_of(&self, at: usize) -> &[u64] {
        let stride = self.lengths * self.limbs;
        &self.counts[at * stride..(at + 1) * stride]
    }

    /// Adds `counts` to those of `state`, from the word at `offset`. They must fit. Returns the state's place.
    #[inline(always)]
    pub fn add(&mut self, state: &State, counts: &[u64], offset: usize, memory: usize) -> Option<usize> {
        if self.states.len() == self.room {
            self.make_room(self.room + self.room / 2, memory)
                .or_else(|| self.make_room(self.room + self.room / 16 + 1, memory))?;
        }
        let stride = self.lengths * self.limbs;
        let slot = self.slot_of(state);
        let Some(at) = self.table[slot].checked_sub(1) else {
            self.states.push(*state);
            self.table[slot] = self.states.len() as u32;
            if stride == 1 {
                self.counts.push(counts[0]);
            } else {
                self.counts.resize(self.counts.len() + offset, 0);
                self.counts.extend_from_slice(counts);
                self.counts.resize(self.states.len() * stride, 0);
            }
            return Some(self.states.len() - 1);
        };
        let start = at as usize * stride + offset;
        let sums = &mut self.counts[start..start + counts.len()];
        let mut word = 0;
        if self.limbs == 1 {
            let mut carries = false;
            while word < sums.len() {
                let carry;
                (sums[word], carry) = sums[word].overflowing_add(counts[word]);
                carries |= carry;
                word += 1;
            }
            self.has_overflowed |= carries;
        }
        while word < sums.len() {
            let end = word + self.limbs;
            let mut carry = false;
            while word < end {
                let (sum, first) = sums[word].overflowing_add(counts[word]);
                let (sum, second) = sum.overflowing_add(carry.into());
                sums[word] = sum;
                carry = first | second;
                word += 1;
            }
            self.has_overflowed |= carry;
        }
        Some(at as usize)
    }

    /// Gives every number another limb, unless that would pass `memory` bytes.
    pub fn widen(&mut self, memory: usize) -> Option<()> {
        let numbers = self.states.len() * self.lengths;
        let old = self.limbs;
        if self.bytes() + 8 * numbers > memory {
            return None;
        }
        self.counts.try_reserve_exact(numbers).ok()?;
        self.counts.resize(numbers * (old + 1), 0);
        for number in (0..numbers).rev() {
            self.counts.copy_within(number * old..(number + 1) * old, number * (old + 1));
            self.counts[number * (old + 1) + old] = 0;
        }
        self.limbs += 1;
        Some(())
    }
}
