//! Pictures of graphs: from positions and marks to the shapes that the canvas, SVG and TikZ all draw.

mod chart;
mod export;
mod geometry;
mod labels;
mod marks;
mod miniature;
mod picture;
mod questions;
mod routing;
mod scene;
mod shapes;

pub use chart::{Cell, Chart, Pattern, key, swatch};
pub use export::{of_bipartite_alone, of_drawing, of_drawn_alone, room_for};
pub use geometry::{FULL_RADIUS, Geometry, filling_zoom, fitting_zoom, margin};
pub use marks::{Marks, Tone};
pub use miniature::{thumbnail, vignette};
pub use picture::Picture;
pub use questions::band_width;
pub use scene::{shapes, unlabelled};
pub use shapes::{BASELINE, Figure, Ink, SUBSCRIPT, Shape, Stroke};

#[cfg(test)]
mod tests;
