//! The messages at the foot of the page.

use super::effect::{Command, Effects, Notice, Timer};

const MOST_SHOWN: usize = 4;
/// How long a confirmation stays, in milliseconds.
const CONFIRMATION_TIME: u32 = 4000;
const TIME_TO_UNDO: u32 = 10_000;

#[derive(Clone, Debug, PartialEq)]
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
}

impl Notices {
    pub fn shown(&self) -> &[Notice] {
        &self.shown
    }

    pub fn update(&mut self, action: Action) -> Effects {
        use super::effect::{confirmation, problem};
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
