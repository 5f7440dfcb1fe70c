use crate::figure;
use crate::graph::{Drawing, Point, Vertex};
use crate::web::hooks::use_look;
use crate::web::platform::paint;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub drawing: Drawing,
    /// A closed walk to light, in the graph or in G(D).
    #[prop_or_default]
    pub walk: Vec<Vertex>,
    /// In pixels.
    pub width: f64,
}

#[component]
pub fn Thumbnail(props: &Props) -> Html {
    let node = use_node_ref();
    let canvas = node.clone();
    let look = use_look();
    let size = Point::new(props.width, (0.66 * props.width).round());
    use_effect_with((props.clone(), look), move |(props, look)| {
        if let Some(canvas) = canvas.cast() {
            paint::on_screen(&canvas, &figure::thumbnail(&props.drawing, &props.walk, size), &look.palette);
        }
    });
    html!(<canvas ref={node} role="img" aria-label="Thumbnail" style={format!("width:{}px;height:{}px", size.x, size.y)} />)
}
