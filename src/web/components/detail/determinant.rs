use crate::app::study::Focus;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub focus: Rc<Focus>,
}

#[component]
pub fn Determinant(Props { focus }: &Props) -> Html {
    html! {
        if let Some(judgement) = &focus.judgement {
            <p class="determinant"><span class="math">{"det = "}</span>{typeset::determinant(&judgement.minor)}</p>
        }
    }
}
