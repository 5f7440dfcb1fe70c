//! The hooks that components share.

mod context;
mod size;
mod viewport;

pub use context::{Look, use_dispatch, use_look};
pub use size::{use_resize, use_size};
pub use viewport::{Axis, use_viewport};
