use crate::app::study::Facts;
use crate::app::words::counted;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
}

#[component]
pub fn MatrixSize(Props { facts }: &Props) -> Html {
    let rows = counted(facts.instance.graph.order() as u64, "row");
    let columns = counted(facts.dual.column_count(), "nonzero column");
    html!(<p class="matrix-size">{ prose(&format!("{rows}, {columns}, [rank]\u{a0}{}", facts.rank)) }</p>)
}
