use crate::app::context::Action;
use crate::web::components::controls::Button;
use yew::prelude::*;

#[component]
pub fn HiddenResults() -> Html {
    html! {
        <div class="empty">
            <p>{ "The results are hidden for this exercise." }</p>
            <Button label="Reveal the results" class="primary" action={Action::Reveal} />
        </div>
    }
}
