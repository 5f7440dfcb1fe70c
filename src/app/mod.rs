//! The page's state and rules, with no browser types.
//!
//! An [`Action`] goes in, [`App::update`] hands it to one feature, and [`Command`]s for the browser
//! come out. Features never call each other: each returns effects, and `state/` routes them.
//!
//! `browser/` keeps the browser's books, and `showing/` has helpers for the components. Each other module is a feature.

mod action;
pub mod browser;
pub mod effect;
pub mod exporting;
pub mod lab;
pub mod library;
pub mod notices;
pub mod results;
pub mod screen;
pub mod showing;
pub mod slides;
pub mod sources;
mod state;
pub mod study;
pub mod subject;
pub mod submissions;
pub mod teaching;
#[cfg(test)]
mod tests;
pub mod workspace;

pub use action::Action;
pub use effect::Command;
pub use state::{App, Start};
