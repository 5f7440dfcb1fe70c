use crate::app::words::counted;
use crate::graph::{Instance, Name, Vertex};
use std::rc::Rc;
use yew::prelude::*;

/// A screen reader is given this many vertices and edges; the text pane has them all.
const MOST_SPOKEN: usize = 200;
const KEYS: &str = "Arrow keys move a cursor, Enter clicks, N goes to the next vertex, and question mark \
    lists the keys. The graph is listed after this.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
}

/// The drawing in words. It is not the canvas's description, which would be read out again at every edit.
#[component]
pub fn Spoken(Props { instance }: &Props) -> Html {
    let graph = &instance.source;
    let name = |v| Name::of_drawn(graph, v).to_string();
    let edge = |(at, &[a, b]): (usize, &[Vertex; 2])| {
        format!("{} from {} to {}", Name::of_edge(instance.edge_of_drawn(at)), name(a), name(b))
    };
    let vertices: Vec<String> = (0..graph.order().min(MOST_SPOKEN)).map(Vertex::at).map(name).collect();
    let edges: Vec<String> = graph.edges.iter().enumerate().take(MOST_SPOKEN).map(edge).collect();
    let is_cut = graph.order().max(graph.edges.len()) > MOST_SPOKEN;
    let words = format!(
        "{}: {}. {}: {}.{}",
        counted(graph.order() as u64, "vertex"),
        vertices.join(", "),
        counted(graph.edges.len() as u64, if graph.directed { "arc" } else { "edge" }),
        edges.join(", "),
        if is_cut { " The Text button lists the rest." } else { "" },
    );
    html!(<><p id="spoken" class="unseen">{ words }</p><p id="canvas-keys" hidden=true>{ KEYS }</p></>)
}
