//! Present: the subject on the wall, the few controls, and what is laid over both.

mod bar;
mod pointer;
mod wall;

pub use bar::PresenterBar;
pub use pointer::PointerLayer;
pub use wall::Wall;
