use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Each is a value and its words.
    pub options: Vec<(String, String)>,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

#[component]
pub fn Select(Props { label, options, chosen, onchange }: &Props) -> Html {
    let node = use_node_ref();
    let (select, chosen) = (node.clone(), *chosen);
    // Once the user has chosen, the attribute `selected` no longer moves the choice.
    use_effect(move || {
        if let Some(select) = select.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen as i32);
        }
    });
    let onchange = onchange.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    html! {
        <select ref={node} aria-label={*label} {onchange}>
            for (value, words) in options { <option value={value.clone()}>{ words.clone() }</option> }
        </select>
    }
}
