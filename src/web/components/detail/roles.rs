use crate::algebra::{QUICK, Role, Walk};
use crate::app::document::Panel;
use crate::app::study::Action;
use crate::graph::Instance;
use crate::web::components::controls::Button;
use crate::web::typeset::{self, prose};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub walk: Walk,
}

/// The roles of a primitive walk in the toric ideal.
#[component]
pub fn Roles(Props { instance, walk }: &Props) -> Html {
    if !walk.is_primitive() {
        return Html::default();
    }
    let item = |role: Role| {
        let (class, mark, word) = match role.is_played_by(&instance.graph, walk.vertices(), QUICK) {
            Some(true) => ("holds", "✓", "is "),
            Some(false) => ("aside", "–", "is not "),
            None => ("aside", "?", "not settled: "),
        };
        html!(
            <li {class}>
                <b aria-hidden="true">{ mark }</b>
                <span class="unseen">{ word }</span>
                { typeset::term_of_art(role.term(), role.term()) }
            </li>
        )
    };
    html! {
        <div class="roles">
            <ul class="verdicts" aria-label="Roles">{ for Role::ALL.map(item) }</ul>
            <Button label="Why?" action={Action::OpenPanel(Panel::Why)} />
            <p class="muted">{ prose("A [toric circuit] is not the paper’s [even circuit].") }</p>
        </div>
    }
}
