//! Turns a picture into shapes, for the canvas and for export alike.

use super::geometry::FULL_RADIUS;
use super::labels;
use super::marks::Tone;
use super::picture::{EdgeLook, Picture, VertexLook};
use super::shapes::{Ink, Shape, Stroke};
use crate::graph::{Edge, Name, Point};

/// Below this radius a vertex is a dot without a name.
const LEAST_NAMED_RADIUS: f64 = 8.5;

struct Scene<'a> {
    picture: &'a Picture,
    /// Strokes thin out with the vertices.
    weight: f64,
    /// Whether some edge is lit, so that the others step back.
    any_lit: bool,
    /// How far each vertex's edges lead downwards. A long name goes on the other side.
    pulls: Vec<f64>,
    shapes: Vec<Shape>,
}

pub fn shapes(picture: &Picture) -> Vec<Shape> {
    let geometry = &picture.geometry;
    let weight = (geometry.radius / FULL_RADIUS).max(0.5);
    let any_lit = picture.edges.iter().any(|look| look.tone != Tone::Plain);
    let mut pulls = vec![0.0; geometry.points.len()];
    for (edge, [a, b]) in geometry.edges.iter().enumerate() {
        let [from, to] = geometry.ends(edge);
        pulls[a.index()] += (to - from).unit().y;
        pulls[b.index()] -= (to - from).unit().y;
    }
    let mut scene = Scene { picture, weight, any_lit, pulls, shapes: Vec::new() };
    scene.halos();
    for lit in [false, true] {
        scene.edges(lit);
    }
    scene.forbidden_arcs();
    picture.vertices.iter().enumerate().for_each(|(v, look)| scene.vertex(v, look));
    let size = 17.0 * weight.max(0.82 * geometry.magnification);
    for (edge, centre) in labels::place(picture, size) {
        let ink = Some(scene.stroke(&picture.edges[edge]).ink)
            .filter(|&ink| ink != Ink::Faint)
            .unwrap_or(Ink::Line);
        scene.shapes.push(Shape::Label {
            centre,
            name: Name::of_edge(Edge::at(picture.first_edge.index() + edge)),
            size,
            ink,
        });
    }
    scene.shapes
}

fn halo(glows: bool, selected: bool) -> Option<Ink> {
    if selected { Some(Ink::Selection) } else { glows.then_some(Ink::Glow) }
}

impl Scene<'_> {
    fn stroke(&self, look: &EdgeLook) -> Stroke {
        let (ink, width) = match look.tone {
            Tone::Plus => (Ink::Plus, 4.5),
            Tone::Minus => (Ink::Minus, 4.0),
            Tone::Used => (Ink::Text, 3.2),
            Tone::Plain => (if self.any_lit { Ink::Faint } else { Ink::Line }, 1.6),
        };
        Stroke { ink, width: width * self.weight, dashed: look.tone == Tone::Minus }
    }

    fn line(&mut self, edge: usize, stroke: Stroke) {
        let [from, to] = self.picture.geometry.ends(edge);
        self.shapes.push(Shape::Curve { from, control: self.picture.geometry.control(edge), to, stroke });
    }

    fn halos(&mut self) {
        let Picture { geometry, vertices, edges, .. } = self.picture;
        for (edge, look) in edges.iter().enumerate() {
            halo(look.glows, look.selected)
                .into_iter()
                .for_each(|ink| self.line(edge, Stroke::solid(ink, 15.0 * self.weight)));
        }
        for (&centre, look) in geometry.points.iter().zip(vertices) {
            let radius = geometry.radius + (if look.mid_point { 12.0 } else { 8.0 }) * self.weight;
            self.shapes.extend(halo(look.glows, look.selected).map(|fill| Shape::Disc {
                centre,
                radius,
                fill,
                stroke: None,
            }));
        }
    }

    fn edges(&mut self, lit: bool) {
        let Picture { geometry, edges, .. } = self.picture;
        let mut heads = Vec::new();
        for (edge, look) in edges.iter().enumerate().filter(|(_, look)| (look.tone != Tone::Plain) == lit) {
            let stroke = self.stroke(look);
            if look.matching {
                // An edge of M_D is a double line.
                self.line(edge, Stroke { width: stroke.width * 1.2 + 3.4 * self.weight, ..stroke });
                self.line(edge, Stroke::solid(Ink::Paper, 2.0 * self.weight));
            } else if geometry.directed && (lit || geometry.radius > 3.0) {
                let [from, to] = geometry.ends(edge);
                heads.push(self.arrow(from, geometry.control(edge), to, stroke));
            } else {
                self.line(edge, stroke);
            }
        }
        self.shapes.extend(heads);
    }

    /// Adds the shaft of an arc, and returns its head.
    fn arrow(&mut self, from: Point, control: Option<Point>, to: Point, stroke: Stroke) -> Shape {
        let heading = (to - control.unwrap_or(from)).unit();
        let length = 8.5 * self.weight + 1.7 * stroke.width;
        let tip = to - heading * (self.picture.geometry.radius + self.weight);
        let (base, wing) = (tip - heading * length, heading.perpendicular() * (0.42 * length));
        self.shapes.push(Shape::Curve { from, control, to: base + heading, stroke });
        Shape::Polygon { corners: vec![tip, base + wing, base - wing], fill: stroke.ink, stroke: None }
    }

    /// An arc that must not be drawn is thin, dashed and crossed out.
    fn forbidden_arcs(&mut self) {
        for ends in &self.picture.forbidden {
            let [from, to] = ends.map(|v| self.picture.geometry.points[v.index()]);
            let control = from.towards(to, 0.5) + (to - from).perpendicular() * 0.16;
            let head = self.arrow(
                from,
                Some(control),
                to,
                Stroke { ink: Ink::Warning, width: 1.6 * self.weight, dashed: true },
            );
            self.shapes.push(head);
            let middle = from.towards(to, 0.5).towards(control, 0.5);
            for arm in [Point::new(5.0, 5.0), Point::new(5.0, -5.0)].map(|arm| arm * self.weight) {
                self.shapes.push(Shape::Curve {
                    from: middle - arm,
                    control: None,
                    to: middle + arm,
                    stroke: Stroke::solid(Ink::Warning, 2.4 * self.weight),
                });
            }
        }
    }

    /// A row is a filled disc and a mid-point is a diamond; a vertex that is both has both.
    fn vertex(&mut self, v: usize, look: &VertexLook) {
        let (centre, radius) = (self.picture.geometry.points[v], self.picture.geometry.radius);
        let outline = Some(Stroke::solid(
            if look.row || look.mid_point { Ink::Text } else { Ink::Line },
            1.6 * self.weight,
        ));
        if look.flagged {
            let stroke = Some(Stroke { ink: Ink::Warning, width: 2.5 * self.weight, dashed: true });
            self.shapes.push(Shape::Disc {
                centre,
                radius: radius + 5.0 * self.weight,
                fill: Ink::Paper,
                stroke,
            });
        }
        if look.mid_point {
            let reach = radius * if look.row { 1.6 } else { 1.35 };
            let corners = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)]
                .map(|(x, y)| centre + Point::new(x, y) * reach);
            self.shapes.push(Shape::Polygon { corners: corners.to_vec(), fill: Ink::Paper, stroke: outline });
        }
        if look.row || !look.mid_point {
            let radius = if look.mid_point { 0.9 * radius } else { radius };
            self.shapes.push(Shape::Disc {
                centre,
                radius,
                fill: if look.row { Ink::Text } else { Ink::Paper },
                stroke: outline,
            });
        }
        let name = self.picture.names[v].clone();
        let width = name.base.chars().count() as f64 + 0.7 * name.subscript.chars().count() as f64;
        if radius >= LEAST_NAMED_RADIUS && width < 3.2 {
            let size = radius * if width > 2.5 { 0.95 } else { 1.15 };
            self.shapes.push(Shape::Label {
                centre,
                name,
                size,
                ink: if look.row { Ink::Paper } else { Ink::Text },
            });
        } else if radius >= LEAST_NAMED_RADIUS || look.glows {
            let size = 16.0 * self.picture.geometry.magnification;
            self.shapes.push(Shape::Label {
                centre: centre
                    + Point::new(
                        0.0,
                        (1.3 * radius + 0.7 * size) * if self.pulls[v] > 0.0 { -1.0 } else { 1.0 },
                    ),
                name,
                size,
                ink: Ink::Text,
            });
        }
    }
}
