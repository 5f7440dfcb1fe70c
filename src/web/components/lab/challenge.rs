use crate::app::document::lab as setup;
use crate::app::exhibits::sentences;
use crate::app::fields::{Field, Fields};
use crate::app::study::Exhibit;
use crate::app::{Action, lab};
use crate::web::components::controls::{FormRow, NumberFields, OptionalNumber};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const SHOWN: &[Field] = &[Field::ChallengeOrder];
const TASK: &str = "Challenge: raise the least [out-degree], with no cycle of length ℓ or less.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub fields: Fields,
    /// The greatest least out-degree so far, for this n and ℓ.
    pub best: usize,
}

/// It is on while it has an ℓ.
#[component]
pub fn Challenge(Props { exhibit, fields, best }: &Props) -> Html {
    let choose_limit = use_dispatch().on(setup::Action::ChooseLimit);
    let most = exhibit.setup.limit.map(|limit| sentences::conjectured_limit(exhibit.check.order, limit));
    html! {
        <section class="challenge">
            <p>{ prose(TASK) }</p>
            <FormRow label="Start with no arcs" action={Action::Lab(lab::Action::StartChallenge)}>
                <OptionalNumber
                    label="ℓ"
                    value={exhibit.setup.limit}
                    placeholder="off"
                    onchange={choose_limit}
                />
                <NumberFields shown={SHOWN} fields={fields.clone()} />
            </FormRow>
            if let Some(most) = most {
                <label class="score">
                    { format!("Best so far: {best}, of the conjectured {most}") }
                    <progress value={best.to_string()} max={most.max(1).to_string()} />
                </label>
            }
        </section>
    }
}
