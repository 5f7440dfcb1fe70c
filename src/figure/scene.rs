//! Turns a picture into shapes, for the canvas and for export alike.

use super::geometry::FULL_RADIUS;
use super::labels::{self, Label, Owner};
use super::marks::Tone;
use super::picture::{EdgeLook, Picture};
use super::questions;
use super::shapes::{Ink, Shape, Stroke};
use crate::graph::{Name, Point, Vertex, is_whole_number};

/// Below this radius a vertex has no room even for its number.
const LEAST_NUMBERED_RADIUS: f64 = 7.0;
/// With more edges than this, those that are not lit fade further, and arrowheads shrink.
const BUSY: usize = 20;
/// With more than this, they are hairlines, so that the vertices still show.
const CROWDED: usize = 500;

struct Scene<'a> {
    picture: &'a Picture,
    /// Strokes thin out with the vertices.
    weight: f64,
    /// The ink of an edge that is not lit.
    plain: Ink,
    has_one_letter: bool,
    /// How many edges are lit in neither colour.
    used: usize,
    shapes: Vec<Shape>,
}

pub fn shapes(picture: &Picture) -> Vec<Shape> {
    shapes_with(picture, labels::place)
}

pub fn unlabelled(picture: &Picture) -> Vec<Shape> {
    shapes_with(picture, |_, _| Vec::new())
}

fn shapes_with(picture: &Picture, place_labels: fn(&Picture, &[usize]) -> Vec<Label>) -> Vec<Shape> {
    let plain = match picture.edges.iter().any(EdgeLook::is_lit) {
        false => Ink::Line,
        true if picture.edges.len() <= BUSY => Ink::Faint,
        true => Ink::Faded,
    };
    let weight = (picture.geometry.radius / FULL_RADIUS).max(0.5);
    let used = picture.edges.iter().filter(|look| look.tone == Tone::Used).count();
    let mut scene =
        Scene { picture, weight, plain, has_one_letter: picture.has_one_letter(), used, shapes: Vec::new() };
    let inner_names: Vec<_> = (0..picture.vertices.len()).map(|v| scene.name_inside(v)).collect();
    let outside: Vec<usize> = (0..inner_names.len()).filter(|&v| inner_names[v].is_none()).collect();
    let labels = place_labels(picture, &outside);

    scene.shapes.extend(questions::bands(picture, weight));
    scene.halos();
    scene.edges(false);
    for label in labels.iter().filter(|label| label.is_crossed) {
        scene.backing(label);
    }
    scene.forbidden_arcs();
    let on_walk = on_lit_edges(picture);
    let draw_vertices = |scene: &mut Scene, lit: bool| {
        for v in (0..on_walk.len()).filter(|&v| on_walk[v] == lit) {
            scene.vertex(v);
            scene.shapes.extend(inner_names[v].clone());
        }
    };
    // The lit walk lies over everything that is not part of it.
    draw_vertices(&mut scene, false);
    scene.edges(true);
    scene.supposed_arc();
    draw_vertices(&mut scene, true);
    for label in labels {
        scene.label(label);
    }
    scene
        .shapes
        .extend(questions::condition_signs(picture, weight.max(0.8 * picture.geometry.magnification)));
    scene.shapes
}

/// Whether each vertex is an end of a lit edge.
fn on_lit_edges(picture: &Picture) -> Vec<bool> {
    let mut lit = vec![false; picture.vertices.len()];
    for (ends, _) in picture.geometry.edges.iter().zip(&picture.edges).filter(|(_, look)| look.is_lit()) {
        for v in ends {
            lit[v.index()] = true;
        }
    }
    lit
}

fn halo(glows: bool, selected: bool) -> Option<Ink> {
    if selected { Some(Ink::Selection) } else { glows.then_some(Ink::Glow) }
}

impl Scene<'_> {
    fn stroke(&self, look: &EdgeLook) -> Stroke {
        let bold = self.weight.max(0.72 * self.picture.geometry.magnification);
        let (ink, width) = match look.tone {
            Tone::Plus => (Ink::Plus, 4.5 * bold),
            Tone::Minus => (Ink::Minus, 4.0 * bold),
            Tone::Used if self.used > BUSY => (Ink::Text, 1.3 * bold),
            Tone::Used => (Ink::Text, 3.2 * bold),
            Tone::Plain if self.picture.edges.len() > CROWDED => (self.plain, 0.35),
            Tone::Plain if self.picture.edges.len() > BUSY => (self.plain, (1.3 * self.weight).max(0.8)),
            Tone::Plain => (self.plain, 1.6 * self.weight),
        };
        Stroke { ink, width, dashed: look.tone == Tone::Minus }
    }

    fn line(&mut self, edge: usize, stroke: Stroke) {
        let [from, to] = self.picture.geometry.ends(edge);
        self.shapes.push(Shape::Curve { from, control: self.picture.geometry.control(edge), to, stroke });
    }

    fn halos(&mut self) {
        let Picture { geometry, vertices, edges, .. } = self.picture;
        for (edge, look) in edges.iter().enumerate() {
            if let Some(ink) = halo(look.glows, look.selected) {
                self.line(edge, Stroke::solid(ink, 15.0 * self.weight));
            }
        }
        for (v, look) in vertices.iter().enumerate() {
            if let Some(fill) = halo(look.glows, look.selected) {
                let radius = self.picture.reach_of(v) + 7.0 * self.weight;
                self.shapes.push(Shape::Disc { centre: geometry.points[v], radius, fill, stroke: None });
            }
        }
    }

    fn edges(&mut self, lit: bool) {
        let Picture { geometry, edges, .. } = self.picture;
        let mut heads = Vec::new();
        let mut drawn: Vec<_> = edges.iter().enumerate().filter(|(_, look)| look.is_lit() == lit).collect();
        drawn.sort_by_key(|(_, look)| look.tone != Tone::Used);
        for (edge, look) in drawn {
            let stroke = self.stroke(look);
            if look.matching {
                // An edge of M_D is a double line.
                self.line(edge, Stroke { width: stroke.width * 1.2 + 3.4 * self.weight, ..stroke });
                self.line(edge, Stroke::solid(Ink::Paper, 2.0 * self.weight));
            } else if geometry.directed && (lit || geometry.radius > 3.0) {
                let from = geometry.ends(edge)[0];
                heads.push(self.arrow(from, geometry.control(edge), geometry.edges[edge][1].index(), stroke));
            } else {
                self.line(edge, stroke);
            }
        }
        self.shapes.extend(heads);
    }

    /// Adds the shaft of an arc to the vertex `head`, and returns its arrowhead.
    fn arrow(&mut self, from: Point, control: Option<Point>, head: usize, stroke: Stroke) -> Shape {
        let to = self.picture.geometry.points[head];
        let is_small = stroke.ink == self.plain && self.picture.edges.len() > BUSY;
        let length = self.weight * if is_small { 6.5 } else { 8.5 } + 1.7 * stroke.width;
        let clearance = self.picture.geometry.radius_of(head) + self.weight;
        // The shaft is the same curve as the whole arc, cut short at the arrowhead.
        let middle = control.unwrap_or(from.towards(to, 0.5));
        let point = |share: f64| from.towards(middle, share).towards(middle.towards(to, share), share);
        let share_at = |distance: f64| {
            let refine = |back: f64| back * distance / (point(1.0 - back) - to).length().max(1e-9);
            1.0 - refine(refine(0.1).min(1.0)).min(1.0)
        };
        let tip = point(share_at(clearance));
        let shaft = share_at(clearance + length - 1.0);
        let heading = (tip - point(shaft)).unit();
        let control = control.map(|control| from.towards(control, shaft));
        self.shapes.push(Shape::Curve { from, control, to: point(shaft), stroke });
        let base = tip - heading * length;
        let wing = heading.perpendicular() * (0.42 * length);
        Shape::Polygon { corners: vec![tip, base + wing, base - wing], fill: stroke.ink, stroke: None }
    }

    /// An arc that is not in the digraph. It is bent, to keep clear of one the other way. Returns its middle.
    fn absent_arc(&mut self, ends: [Vertex; 2], width: f64) -> Point {
        let [from, to] = ends.map(|v| self.picture.geometry.points[v.index()]);
        let control = from.towards(to, 0.5) + (to - from).perpendicular() * 0.16;
        let dashed = Stroke { ink: Ink::Warning, width: width * self.weight, dashed: true };
        let rim = from + (control - from).unit() * self.picture.geometry.radius_of(ends[0].index());
        let head = self.arrow(rim, Some(control), ends[1].index(), dashed);
        self.shapes.push(head);
        from.towards(to, 0.5).towards(control, 0.5)
    }

    fn supposed_arc(&mut self) {
        if let Some(ends) = self.picture.supposed {
            self.absent_arc(ends, 5.0);
        }
    }

    /// An arc that must not be drawn is thin, dashed and crossed out.
    fn forbidden_arcs(&mut self) {
        for &ends in &self.picture.forbidden {
            let middle = self.absent_arc(ends, 1.6);
            let stroke = Stroke::solid(Ink::Warning, 2.4 * self.weight);
            self.shapes.extend(questions::cross(middle, 5.0 * self.weight, stroke));
        }
    }

    /// Whether the drawing is so busy that all but the lit walk steps back.
    fn is_faded(&self) -> bool {
        self.plain == Ink::Faded
    }

    /// A row is a filled disc and a mid-point is a diamond; a vertex that is both has both.
    fn vertex(&mut self, v: usize) {
        let look = &self.picture.vertices[v];
        let centre = self.picture.geometry.points[v];
        let radius = self.picture.geometry.radius_of(v);
        let ink = if look.is_lit() {
            Ink::Text
        } else if self.is_faded() {
            Ink::Faint
        } else {
            Ink::Line
        };
        let outline = Some(Stroke::solid(ink, 1.6 * self.weight));
        if let Some(fill) = look.shade {
            self.shapes.push(Shape::Disc { centre, radius: radius + 7.0 * self.weight, fill, stroke: None });
        }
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
            let directions = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)];
            let corners = directions.map(|(x, y)| centre + Point::new(x, y) * self.picture.reach_of(v));
            self.shapes.push(Shape::Polygon { corners: corners.to_vec(), fill: Ink::Paper, stroke: outline });
        }
        if look.row || !look.mid_point {
            let radius = if look.mid_point { 0.9 * radius } else { radius };
            let fill = if look.row { Ink::Text } else { Ink::Paper };
            self.shapes.push(Shape::Disc { centre, radius, fill, stroke: outline });
        }
    }

    /// A vertex's name, if it fits inside. In a small one, x₁₂ is just 12.
    fn name_inside(&self, v: usize) -> Option<Shape> {
        let radius = self.picture.geometry.radius_of(v);
        let name = &self.picture.names[v];
        let fits = |name: &Name, size: f64| labels::width_of(name) * size <= 1.65 * radius;
        let (name, size) =
            if self.picture.has_room_for_names() && radius >= 0.85 * self.picture.geometry.radius {
                (
                    name.clone(),
                    [1.15, 0.95].map(|share| share * radius).into_iter().find(|&size| fits(name, size))?,
                )
            } else {
                let is_numbered = is_whole_number(&name.subscript) && self.has_one_letter;
                let short = if is_numbered { Name::new(&name.subscript, "") } else { name.clone() };
                let size = 1.3 * radius;
                if radius < LEAST_NUMBERED_RADIUS || !short.subscript.is_empty() || !fits(&short, size) {
                    return None;
                }
                (short, size)
            };
        let look = &self.picture.vertices[v];
        let ink = if look.row {
            Ink::Paper
        } else if self.is_faded() && !look.mid_point {
            Ink::Line
        } else {
            Ink::Text
        };
        // With no subscript to hang below it, a name sits a little lower.
        let drop = if name.subscript.is_empty() { 0.07 * size } else { 0.0 };
        Some(Shape::Label {
            centre: self.picture.geometry.points[v] + Point::new(0.0, drop),
            name,
            size,
            ink,
        })
    }

    /// Clears the faded edges from behind a label.
    fn backing(&mut self, label: &Label) {
        let outline = [
            (1.0, 0.6),
            (0.7, 1.0),
            (-0.7, 1.0),
            (-1.0, 0.6),
            (-1.0, -0.6),
            (-0.7, -1.0),
            (0.7, -1.0),
            (1.0, -0.6),
        ];
        let corners = outline.map(|(x, y)| label.centre + Point::new(x * label.reach.x, y * label.reach.y));
        self.shapes.push(Shape::Polygon { corners: corners.to_vec(), fill: Ink::Paper, stroke: None });
    }

    fn label(&mut self, Label { owner, name, centre, size, .. }: Label) {
        let ink = match owner {
            Owner::Edge(edge) if self.picture.edges[edge].is_lit() => {
                self.stroke(&self.picture.edges[edge]).ink
            }
            Owner::Vertex(v) if self.picture.vertices[v].is_lit() || !self.is_faded() => Ink::Text,
            _ => Ink::Line,
        };
        self.shapes.push(Shape::Label { centre, name, size, ink });
    }
}
