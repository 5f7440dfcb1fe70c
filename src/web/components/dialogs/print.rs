use crate::app::Action::Export;
use crate::app::exporting::Action;
use crate::app::findings::Results;
use crate::app::screen;
use crate::web::components::controls::{Button, Checkbox};
use crate::web::typeset;
use std::collections::BTreeSet;
use std::rc::Rc;
use yew::prelude::*;

const MOST_OFFERED: usize = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub selected: Option<usize>,
    pub printed: BTreeSet<usize>,
    pub with_answers: bool,
    /// Whether the results are held back.
    pub hidden: bool,
}

#[component]
pub fn Print(Props { results, selected, printed, with_answers, hidden }: &Props) -> Html {
    let with_answers = *with_answers && !hidden;
    let offered: BTreeSet<usize> = (0..results.len().min(MOST_OFFERED)).chain(*selected).collect();
    let tick_box = |&index: &usize| {
        let label = typeset::binomial(&results.walk(index).binomial());
        let toggled = printed ^ &BTreeSet::from([index]);
        html!(
            <Checkbox
                {label}
                checked={printed.contains(&index)}
                action={Export(Action::PrintResults(toggled))}
            />
        )
    };
    html! {
        <>
            <p class="muted">
                { "The handout has the graph, the chosen results, and the whole matrix if that is legible. \
                    Without the answers, it asks for them and leaves room." }
            </p>
            if !hidden {
                <Checkbox
                    label="With the answers"
                    checked={with_answers}
                    action={Export(Action::PrintAnswers(!with_answers))}
                />
            }
            if with_answers {
                <div class="choices">{ for offered.iter().map(tick_box) }</div>
            }
            <div class="row">
                <Button label="Print" class="primary" action={screen::Action::Print} />
                if with_answers {
                    <Button label="Tick all shown" action={Export(Action::PrintResults(offered.clone()))} />
                }
            </div>
        </>
    }
}
