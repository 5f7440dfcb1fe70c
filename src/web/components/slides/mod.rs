//! Preparing and giving a set of slides.

mod editor;
mod heading;
mod row;
mod slide_bar;

pub use editor::SlideEditor;
pub use heading::SlideHeading;
pub use slide_bar::SlideBar;
