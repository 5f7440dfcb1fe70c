use super::card::Card;
use crate::app::Action::Lab;
use crate::app::fields::{Field, Fields};
use crate::app::lab::Action;
use crate::web::components::controls::{FormRow, NumberFields, TextField};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::prose;
use yew::prelude::*;

const CIRCULANT: &[Field] = &[Field::CirculantOrder];
const PRODUCT: &[Field] = &[Field::OuterOrder, Field::OuterDegree, Field::InnerOrder, Field::InnerDegree];
const RANDOM: &[Field] = &[Field::DigraphOrder, Field::DigraphDegree, Field::Seed];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
    pub steps: AttrValue,
}

#[component]
pub fn LabBuild(Props { fields, steps }: &Props) -> Html {
    let type_steps = use_dispatch().on(|steps| Lab(Action::TypeSteps(steps)));
    html! {
        <div class="cards stacked">
            <Card title="[Circulant]">
                <p class="muted">{"The steps 1, …, r give girth exactly ⌈n/r⌉."}</p>
                <FormRow label="Draw the circulant" action={Lab(Action::DrawCirculant)}>
                    <NumberFields shown={CIRCULANT} fields={fields.clone()} />
                    <TextField label="steps" value={steps} onchange={type_steps} />
                </FormRow>
            </Card>
            <Card title="[Lexicographic product]">
                <p class="muted">{"Of two circulants with the steps 1, …, r."}</p>
                <FormRow label="Draw the product" action={Lab(Action::DrawProduct)}>
                    <NumberFields shown={PRODUCT} fields={fields.clone()} />
                </FormRow>
            </Card>
            <Card title="Random">
                <p class="muted">{prose("Every [out-degree] is r.")}</p>
                <FormRow label="Draw a random digraph" action={Lab(Action::DrawRandom)}>
                    <NumberFields shown={RANDOM} fields={fields.clone()} />
                </FormRow>
            </Card>
        </div>
    }
}
