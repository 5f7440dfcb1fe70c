use crate::app::findings::Results;
use crate::web::components::announced::Announced;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub stopped: bool,
    #[prop_or_default]
    pub class: Option<&'static str>,
    /// Where chips show the conditions, they are only read out here.
    #[prop_or_default]
    pub shows_conditions: bool,
}

/// The status "Search", whose name and first words are promised.
#[component]
pub fn Status(Props { results, stopped, class, shows_conditions }: &Props) -> Html {
    let is_busy = !results.count().complete && !stopped;
    let text = results.status(*stopped);
    let conditions = results.query().conditions.in_words(results.instance());
    let (count, progress) = text.rsplit_once(&conditions).unwrap_or((&text, ""));
    html! {
        <>
            <p
                class={*class}
                role="status"
                aria-label="Search"
                aria-busy={is_busy.to_string()}
                aria-live="off"
            >
                { count }
                <span class={(!shows_conditions).then_some("unseen")}>{ &conditions }</span>
                { progress }
            </p>
            <Announced is_hidden=true is_settled={!is_busy}>{ &text }</Announced>
        </>
    }
}
