//! The one modal dialog, and what goes in it.

mod deleted;
mod dialog_box;
mod examples;
mod export;
mod help;
mod lessons;
mod open;
mod panes;
mod preview;
mod print;
mod saved_drawings;
mod share;
mod thumbnail;
mod work;

pub use dialog_box::DialogBox;
pub use examples::Examples;
pub use export::Export;
pub use help::Help;
pub use lessons::Lessons;
pub use open::Open;
pub use panes::Panes;
pub use print::Print;
pub use saved_drawings::{date, picture, refusal_mark};
pub use share::Share;
pub use thumbnail::Thumbnail;
pub use work::{HandIn, answers};
