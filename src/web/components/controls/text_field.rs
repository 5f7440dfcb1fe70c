use crate::graph::MAX_LABEL_CHARS;
use crate::web::platform::dom;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub value: AttrValue,
    pub onchange: Callback<String>,
    #[prop_or_default]
    pub id: Option<&'static str>,
    /// A name has a limit on its length.
    #[prop_or(true)]
    pub is_name: bool,
}

#[component]
pub fn TextField(Props { label, value, onchange, id, is_name }: &Props) -> Html {
    let oninput = onchange.reform(|event: InputEvent| dom::value_of(&event));
    html! {
        <label class="field">
            { *label }
            <input
                type="text"
                id={*id}
                {value}
                maxlength={is_name.then(|| MAX_LABEL_CHARS.to_string())}
                autocomplete="off"
                {oninput}
            />
        </label>
    }
}
