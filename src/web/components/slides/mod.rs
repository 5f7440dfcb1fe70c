//! Preparing and giving a set of slides.

mod editor;
mod handout;
mod heading;
mod row;
mod sets;
mod slide_bar;

pub use editor::SlideEditor;
pub use handout::SlideHandout;
pub use heading::{SlideHeading, slide_pager};
pub use sets::Sets;
pub use slide_bar::SlideBar;
