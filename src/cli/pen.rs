//! Copies ready-made pieces of text into a buffer, as fast as a search finds results.

const CHUNK: usize = 16;

/// Lines that wait to be written. There is always room past their end for a whole chunk.
#[derive(Default)]
pub struct Buffer {
    bytes: Vec<u8>,
    length: usize,
}

impl Buffer {
    pub fn filled(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    pub fn clear(&mut self) {
        self.length = 0;
    }

    /// Lets `write` add at most `more` bytes.
    #[inline(always)]
    pub fn extend(&mut self, more: usize, write: impl FnOnce(&mut Pen)) {
        if self.bytes.len() < self.length + more + CHUNK {
            self.bytes.resize(2 * (self.length + more + CHUNK), 0);
        }
        let mut pen = Pen { bytes: &mut self.bytes, at: self.length };
        write(&mut pen);
        self.length = pen.at;
    }
}

/// A text, padded so that a short one is copied in one move.
pub struct Piece {
    chunk: [u8; CHUNK],
    text: Box<[u8]>,
}

impl Piece {
    pub fn new(text: String) -> Self {
        let mut chunk = [0; CHUNK];
        let length = text.len().min(CHUNK);
        chunk[..length].copy_from_slice(&text.as_bytes()[..length]);
        Self { chunk, text: text.into_bytes().into() }
    }

    pub fn width(&self) -> usize {
        self.text.len()
    }
}

/// Copies a long text. It is not inlined, so that the loop over short texts keeps its registers.
#[cold]
#[inline(never)]
fn copy_long(room: &mut [u8], text: &[u8]) {
    room[..text.len()].copy_from_slice(text);
}

/// Writes into reserved room.
pub struct Pen<'a> {
    bytes: &'a mut [u8],
    at: usize,
}

impl Pen<'_> {
    #[inline(always)]
    pub fn text(&mut self, text: &[u8]) {
        self.bytes[self.at..self.at + text.len()].copy_from_slice(text);
        self.at += text.len();
    }

    #[inline(always)]
    pub fn piece(&mut self, piece: &Piece) {
        let length = piece.text.len();
        self.bytes[self.at..self.at + CHUNK].copy_from_slice(&piece.chunk);
        if length > CHUNK {
            copy_long(&mut self.bytes[self.at..], &piece.text);
        }
        self.at += length;
    }

    /// Each piece ends in a separator. This puts `text` in place of the last, which is `width` bytes.
    #[inline(always)]
    pub fn end_list(&mut self, width: usize, text: &[u8]) {
        self.at -= width;
        self.text(text);
    }

    /// The pieces of the members of a set of bits, least first. It empties the set.
    #[inline(always)]
    pub fn members(&mut self, set: &mut [u64], pieces: &[Piece]) {
        for (word, bits) in set.iter_mut().enumerate() {
            let mut bits = std::mem::take(bits);
            while bits != 0 {
                self.piece(&pieces[64 * word + bits.trailing_zeros() as usize]);
                bits &= bits - 1;
            }
        }
    }
}
