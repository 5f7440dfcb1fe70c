use crate::app::study::Focus;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub focus: Rc<Focus>,
    /// In pixels.
    #[prop_or(20.0)]
    pub type_size: f64,
    /// A term with more factors than this shows dots in place of some.
    #[prop_or(typeset::LONGEST)]
    pub most_factors: usize,
}

#[component]
pub fn Determinant(Props { focus, type_size, most_factors }: &Props) -> Html {
    html! {
        if let Some(judgement) = &focus.judgement {
            <p class="determinant" style={format!("font-size:{type_size:.1}px")}>
                { typeset::determinant("det = ", &judgement.minor, *most_factors) }
            </p>
        }
    }
}
