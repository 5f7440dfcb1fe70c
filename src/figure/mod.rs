//! Pictures of graphs: from positions and marks to the shapes that the canvas, SVG and TikZ all draw.

mod export;
mod geometry;
mod labels;
mod marks;
mod picture;
mod scene;
mod shapes;

pub use export::of_drawing;
pub use geometry::{FULL_RADIUS, Geometry, fitting_zoom};
pub use marks::{Marks, Tone};
pub use picture::Picture;
pub use scene::shapes;
pub use shapes::{BASELINE, Figure, Ink, SUBSCRIPT, Shape, Stroke};

#[cfg(test)]
mod tests;
