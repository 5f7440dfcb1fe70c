use crate::app::showing::pointing;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tip: Option<pointing::Tip>,
}

/// The definition of the term of art that is pointed at.
#[component]
pub fn Tip(Props { tip }: &Props) -> Html {
    html! {
        if let Some(pointing::Tip { definition, at }) = *tip {
            <p class="tip" role="tooltip" style={format!("--x:{}px;--y:{}px", at.x as i32, at.y as i32)}>
                { crate::web::typeset::text(definition) }
            </p>
        }
    }
}
