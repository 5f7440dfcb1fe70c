use crate::figure::Figure;
use crate::web::hooks::use_look;
use crate::web::platform::paint;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub figure: Figure,
}

/// A small figure, at its own size.
#[component]
pub fn Sketch(Props { label, figure }: &Props) -> Html {
    let node = use_node_ref();
    let canvas = node.clone();
    let look = use_look();
    use_effect_with((figure.clone(), look), move |(figure, look)| {
        if let Some(canvas) = canvas.cast() {
            paint::on_screen(&canvas, figure, &look.palette);
        }
    });
    html!(
        <canvas
            ref={node}
            role="img"
            aria-label={label}
            style={format!("width:{}px;height:{}px", figure.size.x, figure.size.y)}
        />
    )
}
