use crate::app::context;
use crate::app::document::{LabView, lab as setup};
use crate::app::exhibits::sentences::CONJECTURE;
use crate::app::study::Exhibit;
use crate::web::components::controls::{Icon, IconButton, Toggle};
use crate::web::components::panels::reveal_pressed;
use crate::web::typeset::{self, line};
use std::rc::Rc;
use strum::VariantArray;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    /// Under a lesson or a slide, it has only the views and the figures.
    pub stands_alone: bool,
}

pub fn statement() -> Html {
    html!(
        <p class="statement">
            { typeset::term_of_art("Caccetta–Häggkvist conjecture", "Caccetta–Häggkvist conjecture") }
            { ": " }
            { line(CONJECTURE) }
        </p>
    )
}

pub fn figures(exhibit: &Exhibit) -> Html {
    let check = &exhibit.check;
    let is_bound = exhibit.setup.limit.is_none() && exhibit.length() == check.bound();
    let figures = [
        (line("$n$"), Some(check.order)),
        (line("$r$"), Some(check.min_out_degree)),
        (line(if is_bound { "$\\ell=\\lceil n/r\\rceil$" } else { "$\\ell$" }), exhibit.length()),
        (typeset::prose("[girth]"), check.girth()),
    ];
    html! {
        <dl class="figures">
            for (name, value) in figures {
                if let Some(value) = value { <div><dt>{ name }</dt><dd>{ value }</dd></div> }
            }
        </dl>
    }
}

#[component]
pub fn LabHeading(Props { exhibit, stands_alone }: &Props) -> Html {
    let node = use_node_ref();
    let strip = node.clone();
    use_effect_with(exhibit.setup.view, move |_| {
        if let Some(strip) = strip.cast() {
            reveal_pressed(&strip);
        }
    });
    html! {
        <section class="lab-heading" aria-label="Conjecture lab">
            if *stands_alone {
                <div class={classes!("opening", (exhibit.setup.view != LabView::Forms).then_some("known"))}>
                    { statement() }
                    <IconButton
                        label="Leave the lab"
                        icon={Icon::Close}
                        action={context::Action::VisitLab(false)}
                    />
                </div>
            }
            <div
                ref={node}
                class="views"
                role="group"
                aria-label="Lab"
            >
                for &view in LabView::VARIANTS {
                    <Toggle
                        label={view.title()}
                        pressed={view == exhibit.setup.view}
                        action={setup::Action::Show(view)}
                    />
                }
            </div>
            { figures(exhibit) }
        </section>
    }
}
