use super::labels::width_of;
use super::*;
use crate::graph::layout::Layout;
use crate::graph::{Drawing, Instance, LabelledGraph, Name, Point, Random, bounds, named};
use crate::search::{Family, Query, shortest_results};
use std::rc::Rc;

fn plain_figure(drawing: &Drawing) -> Figure {
    of_drawing(&Instance::new(drawing.graph.clone()), drawing, &Marks::default())
}

#[test]
fn every_edge_of_the_examples_has_a_label_clear_of_the_others() {
    for drawing in
        [named::two_squares(), named::eight_edges(), named::petersen(), named::complete(5), named::cube(3)]
    {
        let labels = plain_figure(&drawing).shapes.into_iter().filter_map(|shape| match shape {
            Shape::Label { centre, name, .. } if name.base == "T" => Some(centre),
            _ => None,
        });
        let centres: Vec<Point> = labels.collect();
        assert_eq!(centres.len(), drawing.graph.edges.len());
        assert!((0..centres.len()).all(|a| (0..a).all(|b| (centres[a] - centres[b]).length() > 17.0)));
    }
}

/// The graphs that people bring to a lecture.
fn lecture_drawings(aspect: f64) -> Vec<Drawing> {
    let four_cycle = named::directed_square();
    vec![
        named::grid(7, 7),
        Drawing::laid_out(named::random(25, 50, 1), aspect),
        named::circulant(13, &[1, 2, 3, 4]),
        named::lexicographic_product(&four_cycle, &four_cycle),
        named::cycle(12),
    ]
}

fn fitted(drawing: &Drawing, size: Point) -> Geometry {
    let (low, high) = bounds(&drawing.positions);
    let zoom = fitting_zoom(&drawing.positions, size, 1.0);
    let points =
        drawing.positions.iter().map(|&p| (p - low.towards(high, 0.5)) * zoom + size * 0.5).collect();
    Geometry::of_graph(&drawing.graph, points, size, 1.0)
}

fn labels(shapes: &[Shape]) -> Vec<(Name, Point, f64)> {
    let label = |shape: &Shape| match shape {
        Shape::Label { centre, name, size, .. } => Some((name.clone(), *centre, *size)),
        _ => None,
    };
    shapes.iter().filter_map(label).collect()
}

#[test]
fn a_lit_walk_has_all_its_labels_in_view_and_apart() {
    for size in [Point::new(560.0, 380.0), Point::new(390.0, 240.0)] {
        for drawing in lecture_drawings(size.x / size.y) {
            let instance = Rc::new(Instance::new(drawing.graph.clone()));
            let query = Query::all(Family::default_for(drawing.graph.directed));
            for walk in shortest_results(&instance, &query, 3000).0.iter().step_by(211) {
                let tone = |edge| if walk.edges().contains(&edge) { Tone::Plus } else { Tone::Plain };
                let marks = Marks {
                    tones: instance.graph.edges().map(tone).collect(),
                    rows: walk.submatrix().rows,
                    ..Marks::default()
                };
                let shown = labels(&shapes(&Picture::of_drawn(&instance, fitted(&drawing, size), &marks)));
                let drawn = walk.edges().iter().filter(|&&edge| !instance.in_matching(edge));
                let boxes: Vec<(Point, Point)> = drawn
                    .map(|&edge| {
                        shown
                            .iter()
                            .find(|label| label.0 == Name::of_edge(edge))
                            .expect("a lit edge has a label")
                    })
                    .map(|(name, centre, size)| (*centre, Point::new(width_of(name), 0.8) * (0.45 * size)))
                    .collect();
                for (at, &(centre, reach)) in boxes.iter().enumerate() {
                    assert!(
                        centre - reach == (centre - reach).max(Point::default())
                            && centre + reach == (centre + reach).min(size)
                    );
                    for &(other, its_reach) in &boxes[..at] {
                        let gap = centre - other;
                        assert!(
                            gap.x.abs() > reach.x + its_reach.x || gap.y.abs() > reach.y + its_reach.y,
                            "{walk:?}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn a_plain_edge_has_its_label_nearer_to_it_than_to_any_other() {
    let instance = Instance::new(named::paper_digraph().graph);
    let mut checked = 0;
    for (width, height) in (120..260).step_by(20).flat_map(|width| [(width, 200), (width, 240), (width, 320)])
    {
        let geometry = Geometry::of_bipartite(&instance, &[], Point::new(width.into(), height.into()), 1.0);
        let shown = labels(&shapes(&Picture::of_graph(&instance, geometry.clone(), &Marks::default())));
        for edge in instance.graph.edges() {
            let Some(&(_, centre, _)) = shown.iter().find(|label| label.0 == Name::of_edge(edge)) else {
                continue;
            };
            let distance = |edge: usize| geometry.distance_to_edge(centre, edge);
            assert!(
                (0..geometry.edges.len()).all(|other| distance(other) >= distance(edge.index())),
                "{edge:?}"
            );
            checked += 1;
        }
    }
    assert!(checked > 100);
}

#[test]
fn vertices_never_touch_however_close_they_are() {
    let mut random = Random::seeded(3);
    for _ in 0..50 {
        let spots =
            (0..900).map(|at| Point::new(f64::from(at % 30) * 4.0, f64::from(at / 30) * 9.0)).collect();
        let points = random.sample(spots, 25);
        let geometry = Geometry::of_graph(
            &LabelledGraph::numbered(false, 25, []),
            points.clone(),
            Point::default(),
            1.0,
        );
        for (a, b) in (0..25).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let distance = (points[a] - points[b]).length();
            assert!(geometry.radius_of(a) + geometry.radius_of(b) < distance);
            assert!(geometry.room_of(a) + geometry.room_of(b) < distance);
        }
    }
}

/// A path along a line, with chords that straight lines would hide.
fn chords_on_a_line() -> Drawing {
    let graph = LabelledGraph::numbered(false, 5, [(0, 1), (1, 2), (2, 3), (3, 4), (0, 2), (0, 4), (1, 4)]);
    Drawing::new(graph, (0..5).map(|v| Point::new(100.0 * f64::from(v), 0.0)).collect())
}

#[test]
fn no_edge_of_a_figure_passes_through_another_vertex() {
    for drawing in lecture_drawings(1.4).into_iter().chain([chords_on_a_line()]) {
        let figure = plain_figure(&drawing);
        let discs = figure.shapes.iter().filter_map(|shape| match shape {
            Shape::Disc { centre, radius, .. } => Some((*centre, *radius)),
            _ => None,
        });
        let discs: Vec<_> = discs.take(drawing.positions.len()).collect();
        let curves = figure.shapes.iter().filter_map(|shape| match *shape {
            Shape::Curve { from, control, to, .. } => {
                Some((from, control.unwrap_or(from.towards(to, 0.5)), to))
            }
            _ => None,
        });
        for ((from, control, to), ends) in curves.zip(&drawing.graph.edges) {
            for step in 0..=100 {
                let share = f64::from(step) / 100.0;
                let point = from.towards(control, share).towards(control.towards(to, share), share);
                let touched = discs.iter().position(|&(centre, radius)| (centre - point).length() < radius);
                assert!(
                    touched.is_none_or(|v| ends.iter().any(|end| end.index() == v)),
                    "{ends:?} touches {touched:?}"
                );
                assert_eq!(point, point.max(Point::default()).min(figure.size));
            }
        }
    }
}

#[test]
fn an_edge_with_nothing_in_its_way_stays_straight() {
    let geometry = fitted(&chords_on_a_line(), Point::new(600.0, 400.0));
    let curved: Vec<bool> = (0..7).map(|edge| geometry.control(edge).is_some()).collect();
    assert_eq!(curved, [false, false, false, false, true, true, true]);
}

#[test]
fn layouts_take_the_shape_of_the_canvas_and_keep_vertices_apart() {
    for (seed, size) in (0..12).zip([Point::new(620.0, 380.0), Point::new(380.0, 560.0)].into_iter().cycle())
    {
        let graph = named::random(25, 50, seed);
        for layout in [Layout::Force, Layout::Circle] {
            let drawing = Drawing::new(graph.clone(), layout.positions(&graph, size.x / size.y).unwrap());
            let points = fitted(&drawing, size).points;
            let (low, high) = bounds(&points);
            assert!(high.x - low.x > 0.7 * size.x && high.y - low.y > 0.7 * size.y, "{layout:?} of {seed}");
            assert!(
                (0..25).all(|a| (0..a).all(|b| (points[a] - points[b]).length() > 45.0)),
                "{layout:?} of {seed}"
            );
        }
    }
}

#[test]
fn the_style_sheet_has_each_ink_in_both_themes() {
    for ink in <Ink as strum::VariantArray>::VARIANTS {
        let colours: Vec<&str> = ink.in_themes().collect();
        let is_six_digits =
            |colour: &&str| colour.len() == 6 && colour.chars().all(|c| c.is_ascii_hexdigit());
        assert!(colours.len() == 2 && colours.iter().all(is_six_digits), "{ink:?}: {colours:?}");
    }
    assert_eq!([Ink::Paper.hex(), Ink::Plus.hex()], ["FFFFFF", "0B62B0"]);
}
