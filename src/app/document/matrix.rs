//! What the user has chosen for the matrices.

use super::words::Words;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Fold(bool),
    MatchingColumns(bool),
    HideZeroRows(bool),
    HideZeroColumns(bool),
    BlockForm(bool),
}

/// How the user has asked for the matrices to be shown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options {
    /// `None` until the user chooses.
    folded: Option<bool>,
    matching_columns: bool,
    hides_zero_rows: bool,
    hides_zero_columns: bool,
    as_picked: bool,
}

impl Options {
    /// Unless the user has chosen, the matrix is folded when the chosen columns do not `fit` in view.
    pub fn is_folded(self, fit: bool) -> bool {
        self.folded.unwrap_or(!fit)
    }

    pub fn shows_matching_columns(self) -> bool {
        self.matching_columns
    }

    pub fn hides_zero_rows(self) -> bool {
        self.hides_zero_rows
    }

    pub fn hides_zero_columns(self) -> bool {
        self.hides_zero_columns
    }

    /// Whether a pick is rearranged, as in the paper's lemma, and not shown in the order picked.
    pub fn uses_block_form(self) -> bool {
        !self.as_picked
    }

    /// Folding was chosen for the drawing before this one.
    pub fn forget_folding(&mut self) {
        self.folded = None;
    }

    pub fn update(&mut self, action: Action) {
        match action {
            Action::Fold(on) => {
                self.folded = Some(on);
                self.matching_columns = false;
            }
            Action::MatchingColumns(on) => {
                self.matching_columns = on;
            }
            Action::HideZeroRows(on) => self.hides_zero_rows = on,
            Action::HideZeroColumns(on) => self.hides_zero_columns = on,
            Action::BlockForm(on) => self.as_picked = !on,
        }
    }

    pub(super) fn write(self, words: &mut Words) {
        words.put("fold", self.folded.map(u8::from));
        words.put_if("matching", self.matching_columns);
        words.put_if("hide-rows", self.hides_zero_rows);
        words.put_if("hide-columns", self.hides_zero_columns);
        words.put_if("as-picked", self.as_picked);
    }

    pub(super) fn read(words: &Words) -> Self {
        Self {
            folded: words.word("fold").map(|_| words.is_on("fold")),
            matching_columns: words.is_on("matching"),
            hides_zero_rows: words.is_on("hide-rows"),
            hides_zero_columns: words.is_on("hide-columns"),
            as_picked: words.is_on("as-picked"),
        }
    }
}
