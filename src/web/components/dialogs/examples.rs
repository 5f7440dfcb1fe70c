use crate::app::Action;
use crate::app::examples::{DIGRAPHS, Example, FIGURES, SERIES};
use crate::app::fields::Fields;
use crate::web::components::controls::{Choice, FormRow, NumberFields};
use yew::prelude::*;

type Described = (Example, &'static str, &'static str);

const GROUPS: [(&str, &[Described]); 2] = [
    ("The paper’s four graphs, and two more", &FIGURES),
    ("Digraphs that are tight for Caccetta–Häggkvist", &DIGRAPHS),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
}

#[component]
pub fn Examples(Props { fields }: &Props) -> Html {
    html! {
        <>
            for (heading, examples) in GROUPS {
                <h3>{ heading }</h3>
                <div class="choices">
                    for &(example, title, detail) in examples {
                        <Choice {title} {detail} action={Action::Example(example)} />
                    }
                </div>
            }
            <h3>
                { "Families" }
            </h3>
            <div class="series">
                for (example, label, shown) in SERIES {
                    <FormRow {label} action={Action::Example(example)}>
                        <NumberFields {shown} fields={fields.clone()} />
                    </FormRow>
                }
            </div>
        </>
    }
}
