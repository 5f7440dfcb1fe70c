//! The messages at the foot of the page.

use super::command::{Command, Timer};
use super::effect::{Effects, Notice, Offer, confirmation, problem};
use crate::graph::Drawing;
use std::rc::Rc;

const MOST_SHOWN: usize = 4;
/// How long a confirmation stays, in milliseconds.
const CONFIRMATION_TIME: u32 = 4000;
const TIME_TO_UNDO: u32 = 10_000;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Show(Notice),
    Dismiss(Notice),
    DismissAll,
    DismissConfirmations,
    WithdrawOffers,
    /// Whether the browser agreed to copy.
    Copied(bool),
    /// Something that the page's scripts have to say, about the host or the connection.
    FromHost(String),
}

#[derive(Default)]
pub struct Notices {
    shown: Vec<Notice>,
    /// The drawing that a notice offers to go back from.
    replacement: Option<Rc<Drawing>>,
}

fn offers_return(notice: &Notice) -> bool {
    matches!(notice.offers[..], [Offer::Document(_)])
}

impl Notices {
    pub fn shown(&self) -> &[Notice] {
        &self.shown
    }

    /// An edit withdraws the offer to go back to the drawing before, which would seem to undo that edit.
    pub fn follow(&mut self, drawing: &Rc<Drawing>) {
        if !Rc::ptr_eq(self.replacement.get_or_insert_with(|| drawing.clone()), drawing) {
            self.shown.retain(|notice| !offers_return(notice));
            self.replacement = Some(drawing.clone());
        }
    }

    pub fn update(&mut self, action: Action) -> Effects {
        match action {
            Action::Show(notice) => return self.show(notice),
            Action::Dismiss(notice) => self.shown.retain(|other| *other != notice),
            Action::DismissAll => self.shown.clear(),
            Action::DismissConfirmations => self.shown.retain(|notice| notice.is_problem),
            Action::WithdrawOffers => {
                self.shown.retain(|notice| notice.is_problem || notice.offers.is_empty())
            }
            Action::Copied(true) => return vec![confirmation("Copied.")],
            Action::Copied(false) => {
                return vec![problem("The browser would not copy. Select the text, or download it.")];
            }
            Action::FromHost(sentence) => return vec![problem(sentence)],
        }
        Vec::new()
    }

    fn show(&mut self, notice: Notice) -> Effects {
        if offers_return(&notice) {
            self.replacement = None;
        }
        let mut effects = Vec::new();
        if !notice.is_problem {
            self.shown.retain(|other| other.is_problem);
            let time = if notice.offers.is_empty() { CONFIRMATION_TIME } else { TIME_TO_UNDO };
            effects.push(Command::StartTimer(Timer::Confirmation, time).into());
        }
        self.shown.retain(|other| *other != notice);
        self.shown.push(notice);
        if self.shown.len() > MOST_SHOWN {
            self.shown.remove(0);
        }
        effects
    }
}
