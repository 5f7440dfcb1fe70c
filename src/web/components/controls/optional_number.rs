use crate::web::platform::dom;
use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub value: Option<usize>,
    pub placeholder: AttrValue,
    pub onchange: Callback<Option<usize>>,
}

/// A whole number that may be left empty, when it shows its placeholder.
#[component]
pub fn OptionalNumber(Props { label, value, placeholder, onchange }: &Props) -> Html {
    let oninput = onchange.reform(|event: InputEvent| {
        dom::value_of(&event).parse().ok().filter(|number| (1..100_000).contains(number))
    });
    let value = value.map(|number| number.to_string()).unwrap_or_default();
    html!(
        <label class="field">
            <span>{ typeset::text(label) }</span>
            <input type="number" min="1" {placeholder} {value} {oninput} />
        </label>
    )
}
