use crate::app::context::Action;
use crate::web::components::controls::Button;
use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the exercise asks for.
    pub task: String,
}

#[component]
pub fn HiddenResults(Props { task }: &Props) -> Html {
    html! {
        <div class="empty">
            <p>{ typeset::text(task) }</p>
            <p class="muted">{ "The results are hidden for this exercise." }</p>
            <Button label="Reveal the results" class="primary" action={Action::Reveal} />
        </div>
    }
}
