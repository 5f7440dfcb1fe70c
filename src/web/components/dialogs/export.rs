use crate::app::Action::Export as Exporting;
use crate::app::exporting::{Action, Choice};
use crate::app::screen::{self, Dialog};
use crate::formats::{Purpose, Target};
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

fn groups(hidden: bool) -> Vec<(&'static str, Vec<Choice>)> {
    let targets =
        |purpose| Target::VARIANTS.iter().copied().filter(move |target| target.purpose() == purpose);
    let mut groups =
        vec![("Figure", vec![Choice::Graph(Target::Svg), Choice::Png, Choice::Graph(Target::Tikz)])];
    if hidden {
        groups.push(("LaTeX", vec![Choice::Matrix]));
    } else {
        groups.push(("LaTeX", vec![Choice::Matrix, Choice::Submatrix, Choice::Binomials]));
        groups.push(("Results", vec![Choice::ResultsCsv, Choice::ResultsJson]));
        groups.push(("Algebra", targets(Purpose::Algebra).map(Choice::Graph).collect()));
    }
    groups.push(("Graph", targets(Purpose::Graph).map(Choice::Graph).collect()));
    groups
}

fn preview(text: Option<&Result<Rc<str>, String>>, choice: Choice) -> Html {
    match (text, choice) {
        (None, _) => html!(<p class="preview muted">{"Writing…"}</p>),
        (Some(Err(fault)), _) => html!(<p class="preview declined">{format!("Not available: {fault}.")}</p>),
        // The SVG writer escapes every label.
        (Some(Ok(svg)), Choice::Png | Choice::Graph(Target::Svg)) if svg.len() < LARGEST_PICTURE => {
            html!(<figure class="preview" role="img" aria-label="Preview">{Html::from_html_unchecked(svg.clone().into())}</figure>)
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
    let ready = matches!(text, Some(Ok(_)));
    html! {
        <>
            <div class="formats">
                for (title, choices) in groups(*hidden) {
                    <h3>{title}</h3>
                    <div class="row">
                        for other in choices {
                            <Toggle label={other.title()} pressed={other == *choice} action={Exporting(Action::Choose(other))} />
                        }
                    </div>
                }
            </div>
            {preview(text.as_ref(), *choice)}
            <div class="row">
                <Button label="Download" class="primary" enabled={ready} action={Exporting(Action::Download)} />
                <Button label="Copy" enabled={ready} action={Exporting(Action::Copy)} />
                if let Some(is_chart) = takes_chart.filter(|_| choice.is_figure()) {
                    <div class="segments" role="group" aria-label="Picture">
                        for (label, chart) in [(if *has_layers { "The layers" } else { "The digraph" }, false), ("The chart", true)] {
                            <Toggle {label} pressed={chart == is_chart} action={Exporting(Action::TakeChart(chart))} />
                        }
                    </div>
                }
                if choice.is_figure() && *takes_chart != Some(true) {
                    <Checkbox label="Highlight the selection" checked={*highlights} action={Exporting(Action::Highlight(!highlights))} />
                }
                <Button label="Print a handout…" class="apart" action={screen::Action::Show(Dialog::Print)} />
            </div>
        </>
    }
}
