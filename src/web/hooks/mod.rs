//! The hooks that components share.

mod axis;
mod context;
mod size;
mod viewport;

pub use axis::Axis;
pub use context::{Look, use_dispatch, use_look};
pub use size::{use_resize, use_size};
pub use viewport::{Viewport, use_viewport};
