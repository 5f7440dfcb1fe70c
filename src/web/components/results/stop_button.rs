use crate::app::Action;
use crate::app::findings::Results;
use crate::web::components::controls::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub stopped: bool,
    pub stop: Action,
    pub go_on: Action,
}

#[component]
pub fn StopButton(Props { results, stopped, stop, go_on }: &Props) -> Html {
    let is_counting = results.count_of(results.query().family).is_some_and(|count| !count.complete);
    html! {
        if *stopped && !results.is_finished() {
            <Button label="Continue" action={go_on.clone()} />
        } else if is_counting {
            <Button label="Stop" action={stop.clone()} />
        }
    }
}
