//! What an element stands for, as written in its markup.
//!
//! Components mark elements with `data-v`, `data-e` and `data-c` (vertices, edges, a column) and with
//! `data-term`. One listener reads those marks, and one style rule lights the elements that match.

use super::dom;
use crate::algebra::Column;
use crate::app::showing::pointing::{Pointed, Pointing, Tip};
use crate::graph::{Edge, Point, Vertex};
use crate::lessons;
use web_sys::Event;

/// A longer selector would slow the page.
const MOST_GLOWING_EDGES: usize = 100;

/// The value of `data-c` for a column.
pub fn column_mark(column: Column) -> String {
    format!("{} {}", column.j.0, column.k.0)
}

/// The value of `data-part`. Pointing at its element shows these edges alone on the canvas.
pub fn part_mark(edges: &[Edge]) -> String {
    edges.iter().map(|edge| edge.0.to_string()).collect::<Vec<_>>().join(" ")
}

fn numbers(event: &Event, attribute: &str) -> Vec<u32> {
    let element = dom::closest(event, &format!("[{attribute}]"));
    let value = element.and_then(|element| element.get_attribute(attribute)).unwrap_or_default();
    value.split(' ').filter_map(|number| number.parse().ok()).collect()
}

fn tip(event: &Event) -> Option<Tip> {
    let element = dom::closest(event, "[data-term]")?;
    let definition = lessons::definition(&element.get_attribute("data-term")?)?;
    let rectangle = element.get_bounding_client_rect();
    // Beneath a family's button it would cover the next ones.
    let at = if element.tag_name() == "BUTTON" && dom::matches_media("(min-width: 901px)") {
        Point::new(rectangle.right() + 0.65 * rectangle.width(), rectangle.top())
    } else {
        Point::new(rectangle.left() + rectangle.width() / 2.0, rectangle.bottom())
    };
    Some(Tip { definition, at })
}

pub fn read(event: &Event) -> Pointing {
    let part = numbers(event, "data-part");
    let column = match numbers(event, "data-c")[..] {
        [j, k] => Some(Column::of(Edge(j), Edge(k))),
        _ => None,
    };
    let vertices = numbers(event, "data-v").into_iter().map(Vertex).collect();
    let edges = numbers(event, "data-e").iter().chain(&part).map(|&number| Edge(number)).collect();
    Pointing { pointed: Pointed { vertices, edges, column }, isolates: !part.is_empty(), tip: tip(event) }
}

/// The style rule that lights what is pointed at. It holds numbers only.
pub fn glow_rule(glowing: &Pointed) -> String {
    let vertices = glowing.vertices.iter().map(|v| format!("[data-v~='{0}'],[data-mid='{0}']", v.0));
    let edges = glowing.edges.iter().take(MOST_GLOWING_EDGES).map(|edge| format!("[data-e='{}']", edge.0));
    let column = glowing.column.map(|column| format!("[data-c='{}']", column_mark(column)));
    let selectors: Vec<String> = vertices.chain(edges).chain(column).collect();
    if selectors.is_empty() {
        return String::new();
    }
    format!("#stage :is({}){{background:var(--glow);--mark:var(--glow)}}", selectors.join(","))
}
