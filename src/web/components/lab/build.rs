use crate::app::Action::Lab;
use crate::app::fields::{Field, Fields};
use crate::app::lab::{Action, Building, Factor};
use crate::web::components::controls::{FormRow, NumberFields, Select, TextField};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::{line, prose};
use yew::prelude::*;

const CIRCULANT: &[Field] = &[Field::CirculantOrder];
const RANDOM: &[Field] = &[Field::DigraphOrder, Field::DigraphDegree, Field::Seed];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
    pub building: Building,
}

#[component]
pub fn Build(Props { fields, building }: &Props) -> Html {
    let dispatch = use_dispatch();
    let factor = |place: usize, label| {
        let all = Factor::all();
        let chosen = all.iter().position(|&(factor, _)| factor == building.factors[place]).unwrap_or(0);
        let options: Vec<(String, String)> =
            all.iter().map(|(_, title)| (title.to_string(), title.to_string())).collect();
        let onchange = dispatch.on(move |at: usize| Lab(Action::ChooseFactor(place, all[at].0)));
        html!(<label class="field">{label}<Select {label} {options} {chosen} {onchange} /></label>)
    };
    html! {
        <div class="bench" tabindex="0">
            <section>
                <h2>{prose("[Circulant]")}</h2>
                <p class="muted">{line("The steps $1,\\dots,r$ give girth exactly $\\lceil n/r\\rceil$, for $r<n$.")}</p>
                <FormRow label="Draw the circulant" action={Lab(Action::DrawCirculant)}>
                    <NumberFields shown={CIRCULANT} fields={fields.clone()} />
                    <TextField label="steps" value={building.steps.clone()} onchange={dispatch.on(|steps| Lab(Action::TypeSteps(steps)))} />
                </FormRow>
            </section>
            <section>
                <h2>{prose("[Lexicographic product]")}</h2>
                <p class="muted">{"Each outer vertex becomes a copy of the inner digraph."}</p>
                <FormRow label="Draw the product" action={Lab(Action::DrawProduct)}>
                    {factor(0, "outer")}{factor(1, "inner")}
                </FormRow>
            </section>
            <section>
                <h2>{"Random"}</h2>
                <FormRow label="Draw a random digraph" action={Lab(Action::DrawRandom)}>
                    <NumberFields shown={RANDOM} fields={fields.clone()} />
                </FormRow>
            </section>
        </div>
    }
}
