use super::card::Card;
use crate::app::Action::Lab;
use crate::app::fields::{Field, Fields};
use crate::app::lab::{Action, Progress};
use crate::app::words::counted;
use crate::web::components::controls::{Button, Checkbox, FormRow, NumberFields};
use crate::web::typeset::prose;
use yew::prelude::*;

const SHOWN: &[Field] = &[Field::HuntOrder, Field::HuntDegree, Field::Seed];
const METHOD: &str = "Starts from a random digraph with every [out-degree] r, and moves one arc at a time to break short cycles.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
    pub hunting: bool,
    pub progress: Option<Progress>,
    pub past_bound: bool,
}

#[component]
pub fn LabSearch(Props { fields, hunting, progress, past_bound }: &Props) -> Html {
    let state = if *hunting { "Searching. Best so far" } else { "On the canvas" };
    let report = progress.map(|Progress { girth, bound, moves }| {
        format!(
            "{state}: girth {girth} after {}. The conjecture allows at most {bound}.",
            counted(moves, "move")
        )
    });
    html! {
        <Card title="Look for large [girth]">
            <p>{prose(METHOD)}</p>
            if *hunting {
                <Button label="Stop and show the best" class="primary" action={Lab(Action::StopHunt)} />
            } else {
                <FormRow label="Start the search" action={Lab(Action::StartHunt)}>
                    <NumberFields shown={SHOWN} fields={fields.clone()} />
                </FormRow>
            }
            <Checkbox label="Keep searching after reaching ⌈n/r⌉" checked={*past_bound} action={Lab(Action::HuntPastBound(!past_bound))} />
            <p class="outcome">{report}</p>
        </Card>
    }
}
