use crate::app::Action;
use crate::app::fields::{self, Field, Fields, Spec};
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: &'static [Field],
    pub fields: Fields,
}

/// Fields for whole numbers, side by side.
#[component]
pub fn NumberFields(Props { shown, fields }: &Props) -> Html {
    let dispatch = use_dispatch();
    let view = |&field: &Field| {
        let Spec { label, least, greatest, .. } = field.spec();
        let oninput = dispatch
            .on(move |event: InputEvent| Action::Field(fields::Action::Type(field, dom::value_of(&event))));
        let onchange = dispatch.sending(Action::Field(fields::Action::Leave(field)));
        html! {
            <label class="field">
                { label }
                <input
                    type="number"
                    min={least.to_string()}
                    max={greatest.to_string()}
                    value={fields.text(field)}
                    {oninput}
                    {onchange}
                />
            </label>
        }
    };
    shown.iter().map(view).collect()
}
