//! A user's text, with its lines, emphasis and formulas.

use crate::formats::tex::{self, Formula, Run};
use crate::web::platform::Typesetter;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct FormulaProps {
    formula: Formula,
    shows_faults: bool,
}

/// It shows its source until it has been set, and for good if it cannot be.
#[component]
fn SetFormula(FormulaProps { formula, shows_faults }: &FormulaProps) -> Html {
    let typesetter: Typesetter = use_context().expect("the root provides the typesetter");
    let node = use_node_ref();
    let outcome = use_state_eq(|| None::<Result<(), String>>);
    let (target, report) = (node.clone(), outcome.setter());
    use_effect_with(formula.clone(), move |formula| {
        typesetter.set(target.cast(), formula, move |outcome| report.set(Some(outcome)));
    });
    let is_set = *outcome == Some(Ok(()));
    html! {
        <span
            class={classes!("formula", formula.is_displayed.then_some("displayed"))}
            aria-busy={outcome.is_none().to_string()}
        >
            <span ref={node} hidden={!is_set} />
            if !is_set { <span class="source">{ &formula.source }</span> }
            if let (Some(Err(fault)), true) = (outcome.as_ref(), *shows_faults) {
                <span class="fault">{ format!("This stays text: {fault}.") }</span>
            }
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    /// Whether it keeps to one line, as a title does.
    #[prop_or_default]
    pub is_line: bool,
    /// Whether to say what is wrong, for the one who is writing it.
    #[prop_or_default]
    pub shows_faults: bool,
}

#[component]
pub fn RichText(&Props { ref text, is_line, shows_faults }: &Props) -> Html {
    let set = |run| match run {
        Run::Text(words, style) => {
            let words = if style.is_italic { html!(<em>{ words }</em>) } else { words.into() };
            if style.is_bold { html!(<strong>{ words }</strong>) } else { words }
        }
        Run::Formula(formula) => {
            let formula = Formula { is_displayed: formula.is_displayed && !is_line, ..formula };
            html!(<SetFormula {formula} {shows_faults} />)
        }
        Run::LineBreak if is_line => " ".into(),
        Run::LineBreak => html!(<br />),
    };
    html! {
        <>
            { for tex::runs(text).into_iter().map(set) }
            if let Some(command) = shows_faults.then(|| tex::stray_command(text)).flatten() {
                <span class="fault">
                    { format!("{command} stays text here. If it is mathematics, put it between dollar signs.") }
                </span>
            }
        </>
    }
}
