use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub children: Html,
}

#[component]
pub fn Card(Props { title, children }: &Props) -> Html {
    html! {
        <section class="card">
            <h3>{typeset::prose(title)}</h3>
            {children.clone()}
        </section>
    }
}
