use crate::figure;
use crate::graph::{Drawing, Point};
use crate::web::hooks::use_look;
use crate::web::platform::paint;
use yew::prelude::*;

const SIZE: Point = Point::new(200.0, 132.0);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Drawing,
}

#[component]
pub fn Thumbnail(Props { drawing }: &Props) -> Html {
    let node = use_node_ref();
    let canvas = node.clone();
    let look = use_look();
    use_effect_with((drawing.clone(), look), move |(drawing, look)| {
        if let Some(canvas) = canvas.cast() {
            paint::on_screen(&canvas, &figure::thumbnail(drawing, SIZE), &look.palette);
        }
    });
    html!(<canvas ref={node} role="img" aria-label="Thumbnail" style={format!("width:{}px;height:{}px", SIZE.x, SIZE.y)} />)
}
