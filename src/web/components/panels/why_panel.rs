use super::panel_body::PanelBody;
use crate::algebra::{Binomial, Monomial, QUICK, Walk, is_generator_within};
use crate::app::document::Panel;
use crate::app::study::Action;
use crate::app::subject::Grounds;
use crate::figure::{self, Tone};
use crate::formats::expression::Expression;
use crate::graph::{Drawing, Edge, Instance, Point, Vertex};
use crate::rees::{Move, Reason};
use crate::web::components::controls::{Button, Sketch};
use crate::web::hooks::{use_dispatch, use_look};
use crate::web::platform::Dispatch;
use crate::web::platform::pointing::part_mark;
use crate::web::typeset::{self, prose};
use std::rc::Rc;
use yew::prelude::*;

/// A longer walk is too small to see in these pictures.
const MOST_PICTURED: usize = 120;
const LISTED: &str = "It is in the set that is listed for J.";
const REPLACED: &str = "The set that is listed for J has another in its place.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub drawing: Rc<Drawing>,
    pub walk: Option<Walk>,
}

/// Pictures of edges among the vertices of one walk.
struct Gallery<'a> {
    props: &'a Props,
    terms: Binomial,
    vertices: Vec<Vertex>,
    scale: f64,
    dispatch: Dispatch,
}

impl Gallery<'_> {
    fn picture(&self, label: String, size: Point, tones: &dyn Fn(Edge) -> Tone) -> Html {
        if self.vertices.len() > MOST_PICTURED {
            return Html::default();
        }
        let figure = figure::vignette(
            &self.props.instance,
            &self.props.drawing,
            &self.vertices,
            tones,
            size * self.scale,
        );
        html!(<Sketch {label} {figure} />)
    }

    /// The walk's own terms keep their colours, so that those that cancel stand out.
    fn tone_of(&self, monomial: &Monomial) -> Tone {
        match monomial {
            plus if *plus == self.terms.plus => Tone::Plus,
            minus if *minus == self.terms.minus => Tone::Minus,
            _ => Tone::Used,
        }
    }

    fn monomial(&self, monomial: &Monomial) -> Html {
        let tone = self.tone_of(monomial);
        let tones = |edge| if monomial.factors().contains(&edge) { tone } else { Tone::Plain };
        html! {
            <figure tabindex="0" data-part={part_mark(monomial.factors())}>
                { self.picture("A monomial’s edges".into(), Point::new(136.0, 104.0), &tones) }
                <figcaption class="math">{ typeset::monomial(monomial, tone) }</figcaption>
            </figure>
        }
    }

    fn shorter_walk(&self, step: &Move) -> Html {
        let tones = |edge| match edge {
            _ if !step.walk.edges().contains(&edge) => Tone::Plain,
            _ if self.terms.plus.factors().contains(&edge) => Tone::Plus,
            _ if self.terms.minus.factors().contains(&edge) => Tone::Minus,
            _ => Tone::Used,
        };
        html! {
            <button
                type="button"
                data-part={part_mark(step.walk.edges())}
                onclick={self.dispatch.sending(Action::Select(step.walk.clone()))}
            >
                { self.picture(format!("A walk of {} edges", step.walk.len()), Point::new(164.0, 112.0), &tones) }
                { difference(&step.binomial) }
            </button>
        }
    }

    fn moves(&self, moves: &[Move]) -> Html {
        let identity = self.props.walk.as_ref().map(|walk| Expression::identity(walk, moves));
        html! {
            <>
                <p class="identity math">{ identity.as_ref().map(typeset::expression) }</p>
                <div class="pictures">{ for moves.iter().map(|step| self.shorter_walk(step)) }</div>
            </>
        }
    }

    fn classes(&self, classes: &[Vec<Monomial>]) -> Html {
        html! {
            <div class="pictures">
                for (number, class) in (1..).zip(classes) {
                    <div class="class pictures" role="group" aria-label={format!("Class {number}")}>
                        { for class.iter().map(|monomial| self.monomial(monomial)) }
                    </div>
                }
            </div>
        }
    }
}

fn difference(binomial: &Binomial) -> Html {
    html!(<span class="math">{ typeset::expression(&Expression::binomial(binomial, false)) }</span>)
}

/// Why the selected walk is a minimal generator of J, or is not.
#[component]
pub fn WhyPanel(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let scale = use_look().scale;
    let findings = use_memo((props.instance.clone(), props.walk.clone()), |(instance, walk)| {
        let primitive = walk.as_ref().filter(|walk| walk.is_primitive());
        let is_listed =
            primitive.and_then(|walk| is_generator_within(&instance.graph, walk.vertices(), QUICK));
        (Grounds::of(instance, walk.as_ref()), is_listed)
    });
    let (grounds, is_listed) = &*findings;
    let explanation = html!(<p>{ prose(&grounds.explanation()) }</p>);
    let back = html!(
        <div class="row back-to-ideal">
            <Button label="Back to J" action={Action::OpenPanel(Panel::Rees)} />
        </div>
    );
    let Grounds::Primitive(walk, reason) = grounds else {
        return html!(<PanelBody side={html!(<>{explanation}{back}</>)}><></></PanelBody>);
    };
    let route = walk.vertices();
    let vertices =
        (0..route.len()).filter(|&at| !route[..at].contains(&route[at])).map(|at| route[at]).collect();
    let gallery = Gallery { props, terms: walk.binomial(), vertices, scale, dispatch };
    let is_minimal = matches!(reason, Reason::Classes(_) | Reason::TooManyToDraw(_));
    let side = html! {
        <>
            <h2>{ reason.verdict() }</h2>
            { explanation }
            if let (Some(is_listed), true) = (*is_listed, is_minimal) {
                <p class="muted in-the-list">
                    { if is_listed { LISTED } else { REPLACED } }
                </p>
            }
            { back }
        </>
    };
    html! {
        <PanelBody {side} class="why">
            <div class="grounds" tabindex="0">
                { match reason {
                    Reason::Chord(_, moves) | Reason::Chain(moves) => gallery.moves(moves),
                    Reason::Classes(classes) => gallery.classes(classes),
                    Reason::TooManyToDraw(_) | Reason::Unsettled => Html::default(),
                } }
            </div>
        </PanelBody>
    }
}
