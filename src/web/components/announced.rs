use crate::web::platform::speech::{self, Utterance};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    #[prop_or("p")]
    pub tag: &'static str,
    #[prop_or_default]
    pub class: Classes,
    /// Whether it is only spoken.
    #[prop_or_default]
    pub is_hidden: bool,
    /// Text that is still changing would be read out without end.
    #[prop_or(true)]
    pub is_settled: bool,
    pub children: Html,
}

/// Text that a screen reader says whenever it changes.
#[component]
pub fn Announced(Props { tag, class, is_hidden, is_settled, children }: &Props) -> Html {
    let node = use_node_ref();
    let last = use_mut_ref(|| (String::new(), None::<Utterance>));
    let settled = is_settled.then(|| node.clone());
    use_effect(move || {
        let Some(node) = settled.and_then(|node| node.get()) else { return };
        let words = speech::words_of(&node).trim().to_owned();
        if words != last.borrow().0 {
            let utterance = if words.is_empty() { None } else { speech::say(&words) };
            last.replace((words, utterance));
        }
    });
    html!(<@{*tag} ref={node} class={class.clone()} hidden={*is_hidden}>{ children.clone() }</@>)
}
