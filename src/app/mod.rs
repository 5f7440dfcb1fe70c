//! The page's state and rules, with no browser types.
//!
//! An [`Action`] goes in, [`App::update`] hands it to one feature, and [`Command`]s for the browser
//! come out. Features never call each other: each returns effects, and `state/` routes them.

mod action;
pub mod address;
pub mod effect;
pub mod examples;
pub mod exporting;
pub mod fields;
pub mod fitting;
pub mod handing;
pub mod keys;
pub mod lab;
pub mod library;
mod marks;
pub mod notices;
pub mod opening;
pub mod pointing;
pub mod results;
pub mod screen;
pub mod shelf;
pub mod slides;
mod state;
pub mod study;
pub mod subject;
pub mod table;
pub mod teaching;
#[cfg(test)]
mod tests;
mod trail;
pub mod typing;
pub mod words;
pub mod workers;
pub mod workspace;

pub use action::Action;
pub use effect::Command;
pub use state::{App, Start};
