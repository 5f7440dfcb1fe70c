use crate::app::Action;
use crate::app::findings::Results;
use crate::app::words::grouped;
use crate::web::components::controls::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub stopped: bool,
    pub action: Action,
}

/// Says that the list is cut short, if it is, and offers more.
#[component]
pub fn ListMore(Props { results, stopped, action }: &Props) -> Html {
    let listed = results.len() as u64;
    html! {
        if results.is_capped() || (*stopped && listed < results.count().found()) {
            <div class="row more">
                { format!("First {} listed", grouped(listed)) }
                if results.can_list_more() { <Button label="Show more" action={action.clone()} /> }
            </div>
        }
    }
}
