use super::*;
use crate::graph::{Drawing, Instance, Point, named};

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
