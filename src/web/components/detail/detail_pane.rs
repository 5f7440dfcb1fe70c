use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Detail(Props { children }: &Props) -> Html {
    html!(<section class="detail" aria-label="Selection" tabindex="0">{children.clone()}</section>)
}
