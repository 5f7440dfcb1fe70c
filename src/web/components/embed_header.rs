use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub full_page: AttrValue,
}

#[component]
pub fn EmbedHeader(Props { full_page }: &Props) -> Html {
    html! {
        <header>
            <h1>{ "Circuit Minors" }</h1>
            <a href={full_page} target="_blank" rel="noopener">{ "Open in a full page" }</a>
        </header>
    }
}
