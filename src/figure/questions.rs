//! The shapes for questions about the results: bands for shares, and signs for conditions.

use super::picture::Picture;
use super::shapes::{Ink, Shape, Stroke};
use crate::graph::Point;

/// In pixels, for a weight from 0 to 1. The width alone shows the share, where colour does not.
pub fn band_width(weight: f64) -> f64 {
    3.0 + 11.0 * weight
}

/// The heavier bands lie on top. Sizes are multiplied by `scale`.
pub fn bands(picture: &Picture, scale: f64) -> Vec<Shape> {
    let mut weighted: Vec<(usize, f64)> = picture
        .edges
        .iter()
        .map(|look| look.weight)
        .enumerate()
        .filter(|&(_, weight)| weight > 0.0)
        .collect();
    weighted.sort_by(|a, b| a.1.total_cmp(&b.1));
    let band = |(edge, weight): (usize, f64)| {
        let ink =
            Ink::BANDS[((weight * Ink::BANDS.len() as f64).ceil() as usize).clamp(1, Ink::BANDS.len()) - 1];
        let [from, to] = picture.geometry.ends(edge);
        Shape::Curve {
            from,
            control: picture.geometry.control(edge),
            to,
            stroke: Stroke::solid(ink, band_width(weight) * scale),
        }
    };
    weighted.into_iter().map(band).collect()
}

pub fn cross(centre: Point, reach: f64, stroke: Stroke) -> [Shape; 2] {
    [Point::new(reach, reach), Point::new(reach, -reach)].map(|arm| Shape::Curve {
        from: centre - arm,
        control: None,
        to: centre + arm,
        stroke,
    })
}

/// A disc with a tick for what the results go through, and with a cross for what they avoid.
fn sign(centre: Point, is_through: bool, scale: f64) -> Vec<Shape> {
    let (fill, ink) = if is_through { (Ink::Green, Ink::Text) } else { (Ink::Paper, Ink::Warning) };
    let stroke = Stroke::solid(ink, 1.8 * scale);
    let mut shapes = vec![Shape::Disc {
        centre,
        radius: 8.0 * scale,
        fill,
        stroke: Some(Stroke::solid(ink, 1.3 * scale)),
    }];
    if is_through {
        let tick = [(-4.0, 0.0), (-1.0, 3.2), (4.0, -3.2)].map(|(x, y)| centre + Point::new(x, y) * scale);
        shapes.extend(tick.windows(2).map(|line| Shape::Curve {
            from: line[0],
            control: None,
            to: line[1],
            stroke,
        }));
    } else {
        shapes.extend(cross(centre, 3.4 * scale, stroke));
    }
    shapes
}

/// The ticks and crosses of the conditions: at the middle of an edge, and beside the top of a vertex.
pub fn condition_signs(picture: &Picture, scale: f64) -> Vec<Shape> {
    let geometry = &picture.geometry;
    let on_edges = picture.edges.iter().enumerate().filter_map(|(edge, look)| {
        let is_through = look.is_through?;
        // The middle is for the edge's name.
        Some((geometry.along(edge, 0.3), is_through))
    });
    let on_vertices = picture.vertices.iter().enumerate().filter_map(|(v, look)| {
        let is_through = look.is_through?;
        Some((geometry.points[v] + Point::new(0.7, -0.7) * (geometry.radius_of(v) + 4.0 * scale), is_through))
    });
    on_edges.chain(on_vertices).flat_map(|(centre, is_through)| sign(centre, is_through, scale)).collect()
}
