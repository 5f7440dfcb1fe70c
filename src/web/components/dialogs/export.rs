use crate::app::Action::Export as Exporting;
use crate::app::exporting::{Action, Choice, Group, Output};
use crate::app::scene::Dialog;
use crate::app::screen;
use crate::formats::Target;
use crate::web::components::controls::{Button, Checkbox, Toggle};
use std::rc::Rc;
use strum::VariantArray;
use yew::prelude::*;

const PREVIEW_CHARS: usize = 20_000;
const LARGEST_PICTURE: usize = 300_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub choice: Choice,
    /// `None` while it is being written.
    pub text: Option<Result<Rc<str>, String>>,
    pub highlights: bool,
    /// Whether the results are held back.
    pub hidden: bool,
    /// Whether the figure is the lab's chart, if there is one.
    pub takes_chart: Option<bool>,
    pub has_layers: bool,
}

/// The rows that have anything to offer.
fn groups(hidden: bool) -> impl Iterator<Item = (Group, Vec<Choice>)> {
    let offered = move |group| {
        Choice::all()
            .filter(|choice| choice.group() == group && !(hidden && choice.holds_results()))
            .collect()
    };
    Group::VARIANTS
        .iter()
        .map(move |&group| (group, offered(group)))
        .filter(|row: &(_, Vec<_>)| !row.1.is_empty())
}

fn preview(text: Option<&Result<Rc<str>, String>>, choice: Choice) -> Html {
    match (text, choice) {
        (None, _) => html!(<p class="preview muted">{ "Writing…" }</p>),
        (Some(Err(fault)), _) => {
            html!(<p class="preview declined">{ format!("Not available: {fault}.") }</p>)
        }
        // The SVG writer escapes every label.
        (Some(Ok(svg)), Choice::Page(Output::Png) | Choice::Graph(Target::Svg))
            if svg.len() < LARGEST_PICTURE =>
        {
            html!(
                <figure class="preview" role="img" aria-label="Preview">
                    { Html::from_html_unchecked(svg.clone().into()) }
                </figure>
            )
        }
        (Some(Ok(text)), _) => {
            let mut shown: String = text.chars().take(PREVIEW_CHARS).collect();
            if shown.len() < text.len() {
                shown += "\n… the preview ends here; Copy and Download give the whole text.";
            }
            html!(<textarea class="preview" aria-label="Preview" readonly=true wrap="off" value={shown} />)
        }
    }
}

#[component]
pub fn Export(Props { choice, text, highlights, hidden, takes_chart, has_layers }: &Props) -> Html {
    let picture = if *has_layers { "The layers" } else { "The digraph" };
    let ready = matches!(text, Some(Ok(_)));
    html! {
        <>
            <div class="formats">
                for (group, choices) in groups(*hidden) {
                    <h3>{ group.title() }</h3>
                    <div class="row">
                        for other in choices {
                            <Toggle
                                label={other.title()}
                                pressed={other == *choice}
                                action={Exporting(Action::Choose(other))}
                            />
                        }
                    </div>
                }
            </div>
            { preview(text.as_ref(), *choice) }
            <div class="row">
                <Button
                    label="Download"
                    class="primary"
                    enabled={ready}
                    action={Exporting(Action::Download)}
                />
                <Button label="Copy" enabled={ready} action={Exporting(Action::Copy)} />
                if let (Some(is_chart), true) = (*takes_chart, choice.is_figure()) {
                    <div class="segments" role="group" aria-label="Picture">
                        for (label, chart) in [(picture, false), ("The chart", true)] {
                            <Toggle
                                {label}
                                pressed={chart == is_chart}
                                action={Exporting(Action::TakeChart(chart))}
                            />
                        }
                    </div>
                }
                if choice.is_figure() && *takes_chart != Some(true) {
                    <Checkbox
                        label="Highlight the selection"
                        checked={*highlights}
                        action={Exporting(Action::Highlight(!highlights))}
                    />
                }
                <Button
                    label="Print a handout…"
                    class="apart"
                    action={screen::Action::Show(Dialog::Print)}
                />
            </div>
        </>
    }
}
