//! Carries out the app's commands, and turns what the browser reports into actions.

mod address;
mod dispatch;
pub mod dom;
pub mod files;
mod host;
mod keyboard;
mod listeners;
pub mod paint;
pub mod pointing;
mod runtime;
pub mod speech;
mod storage;
mod typesetter;
mod workers;

pub use dispatch::Dispatch;
pub use host::{Companions, Host};
pub use runtime::Runtime;
pub use typesetter::Typesetter;
