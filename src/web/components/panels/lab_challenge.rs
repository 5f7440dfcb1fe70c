use super::card::Card;
use crate::app::fields::{Field, Fields};
use crate::app::study::Facts;
use crate::app::words::counted;
use crate::app::{Action, lab};
use crate::conjecture::Check;
use crate::web::components::controls::{FormRow, NumberFields};
use crate::web::hooks::use_look;
use std::cmp::Ordering;
use std::rc::Rc;
use yew::prelude::*;

const SHOWN: &[Field] = &[Field::ChallengeOrder, Field::ChallengeLength];
const TASK: &str = "Raise the least [out-degree] as far as you can, with no directed cycle of length ℓ or less. \
    Click a vertex: the crossed arcs would close one.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
    pub facts: Rc<Facts>,
}

fn score(check: &Check, length: usize) -> String {
    if let Some(girth) = check.girth().filter(|&girth| girth <= length) {
        return format!(
            "There is a directed cycle of length {girth}, which is too short. Undo, or erase one of its arcs."
        );
    }
    let most = check.order.div_ceil(length).saturating_sub(1);
    let ending = match check.min_out_degree.cmp(&most) {
        Ordering::Less => format!(". On {} you can reach {most}.", counted(check.order as u64, "vertex")),
        Ordering::Equal => ": the most that the conjecture allows.".into(),
        Ordering::Greater => {
            ", beyond what the conjecture allows. Please check this digraph by other means.".into()
        }
    };
    format!("No short cycle, and the least out-degree is {}{ending}", check.min_out_degree)
}

#[component]
pub fn LabChallenge(Props { fields, facts }: &Props) -> Html {
    let look = use_look();
    html! {
        <Card title="How many arcs, with no short cycle?">
            <p>{look.prose(TASK)}</p>
            <FormRow label="Start with no arcs" action={Action::Lab(lab::Action::StartChallenge)}>
                <NumberFields shown={SHOWN} fields={fields.clone()} />
            </FormRow>
            <p class="outcome">{facts.check().map(|check| score(check, fields.number(Field::ChallengeLength)))}</p>
        </Card>
    }
}
