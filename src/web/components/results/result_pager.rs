use crate::app::Action;
use crate::app::results::ListPlace;
use crate::app::words::grouped;
use crate::web::components::controls::Pager;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Option<usize>,
}

/// Steps through the results where the list is out of sight.
#[component]
pub fn ResultPager(&Props { place }: &Props) -> Html {
    let place = place.map(|index| grouped(index as u64 + 1)).unwrap_or_default();
    let step = |by| Some(Action::from(ListPlace::By(by)));
    html!(<Pager label="Stepping" noun="result" {place} back={step(-1)} forward={step(1)} />)
}
