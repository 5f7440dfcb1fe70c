//! A subject in its room, for the wall and for paper.

use super::controls::Sketch;
use super::detail::{Determinant, fitted_matrix};
use super::lab::key_to_atlas;
use super::matrix::{Cells, Role, ScrollingTable};
use crate::app::showing::fitting::{self, Fit};
use crate::app::showing::table::Metrics;
use crate::app::study::{Facts, Focus};
use crate::app::subject::{Formulas, Grid, Part, Placed, Subject, TITLE, arrange, title_width};
use crate::figure::Figure;
use crate::formats::write;
use crate::graph::Point;
use crate::web::components::announced::Announced;
use crate::web::hooks::{Look, use_look};
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Rc<Subject>,
    pub room: Point,
    pub greatest_scale: f64,
    /// What stands for the picture on a screen. Without it, all is set for paper.
    #[prop_or_default]
    pub canvas: Option<Html>,
}

fn title(words: &str, width: f64) -> Html {
    let style = format!("--fitting:{:.1}px", width / title_width(words));
    html!(<p class="part-title" {style}>{ typeset::line(words) }</p>)
}

fn minor(facts: &Rc<Facts>, name: &str, focus: &Rc<Focus>, Placed { rect, scale }: Placed) -> Html {
    let Some(judgement) = &focus.judgement else { return Html::default() };
    // Below its comfortable size, a submatrix gives up detail before the size of its type.
    let scale = scale.max(1.0);
    let pane = rect.size * (1.0 / scale) - Point::new(0.0, TITLE);
    let Fit { form, type_size, most_factors, .. } =
        fitting::fit(&facts.instance, &focus.submatrix, &judgement.minor, pane, false);
    let size = focus.submatrix.rows.len();
    html! {
        <div class="fitted" role="region" aria-label="Selection">
            { title(&format!("{name}, {size} × {size}"), rect.size.x) }
            { fitted_matrix(facts, focus, form, scale, 0) }
            <Determinant focus={focus.clone()} type_size={type_size * scale} {most_factors} />
        </div>
    }
}

fn grid(grid: &Grid, Placed { rect, scale }: Placed, is_on_screen: bool) -> Html {
    let role = if grid.is_pickable && is_on_screen { Role::Pickable } else { Role::Whole };
    let (table, focus) = (&grid.table, &grid.focus);
    if role == Role::Pickable && !grid.is_whole() {
        let metrics = Metrics::of(table, false).scaled(scale.max(1.0));
        return html!(
            <div class="tall-matrix">
                <ScrollingTable name="picking" table={table.clone()} {role} {metrics} focus={focus.clone()} />
            </div>
        );
    }
    html! {
        <>
            if !grid.title.is_empty() { { title(&grid.title, rect.size.x) } }
            <div>
                for columns in grid.strips_within(rect.size).0 {
                    <Cells
                        table={table.clone()}
                        {role}
                        metrics={grid.metrics(scale)}
                        focus={focus.clone()}
                        rows={0..grid.rows}
                        {columns}
                    />
                }
            </div>
        </>
    }
}

fn formulas(list: &Formulas, Placed { rect, scale }: Placed) -> Html {
    let depth = list.lines.len().div_ceil(list.columns_within(rect.size).0).max(1);
    let style =
        format!("font-size:{:.1}px;grid-template-rows:repeat({depth},auto)", Formulas::type_size(scale));
    html! {
        <>
            { title(&list.title, rect.size.x) }
            <ul class="math" {style}>
                { for list.lines.iter().map(|line| html!(<li>{typeset::unbroken(line)}</li>)) }
            </ul>
        </>
    }
}

/// The SVG writer escapes every label.
fn printed(figure: &Figure) -> Html {
    Html::from_html_unchecked(write::svg(figure, None).into())
}

impl Props {
    fn shown(&self, label: &'static str, figure: Figure) -> Html {
        if self.canvas.is_some() { html!(<Sketch {label} {figure} />) } else { printed(&figure) }
    }

    fn part(&self, part: &Part, placed: Placed) -> Html {
        let Placed { rect, scale } = placed;
        match part {
            Part::Picture(picture) => self
                .canvas
                .clone()
                .unwrap_or_else(|| html!(<figure>{ printed(&picture.figure(rect.size)) }</figure>)),
            Part::Minor { title, facts, focus } => minor(facts, title, focus, placed),
            Part::Grid(whole) => grid(whole, placed, self.canvas.is_some()),
            Part::Formulas(list) => formulas(list, placed),
            Part::Chart(diagram) => self.shown("Chart", diagram.chart(rect.size, scale.max(0.8)).figure),
            Part::AtlasKey => key_to_atlas(13.0 * scale, &|figure| self.shown("Colour", figure)),
        }
    }
}

#[component]
pub fn SubjectParts(props: &Props) -> Html {
    let Props { subject, room, greatest_scale, .. } = props;
    let look = use_look();
    let places = use_memo((subject.clone(), *room, *greatest_scale), |(subject, room, greatest)| {
        arrange(subject, *room, *greatest)
    });
    let boxed = |(part, &placed): (&Part, &Placed)| {
        let Placed { rect, scale } = placed;
        let type_scale = if matches!(part, Part::Minor { .. }) { scale.max(1.0) } else { scale };
        let style = format!(
            "left:{}px;top:{}px;width:{}px;height:{}px;font-size:{:.1}px",
            rect.corner.x,
            rect.corner.y,
            rect.size.x,
            rect.size.y,
            16.0 * type_scale
        );
        let look = Look { scale: scale.clamp(1.0, look.scale.max(1.0)), ..look.clone() };
        html!(
            <div class="subject-part" {style}>
                <ContextProvider<Look> context={look}>{ props.part(part, placed) }</ContextProvider<Look>>
            </div>
        )
    };
    html!(
        <div class="subject" style={format!("width:{}px;height:{}px", room.x, room.y)}>
            { for subject.parts.iter().zip(places.iter()).map(boxed) }
        </div>
    )
}

pub fn caption(subject: &Subject) -> Html {
    html! {
        if !(subject.caption.is_empty() && subject.note.is_empty()) {
            <Announced class="subject-caption">
                { typeset::line(&subject.caption) }
                { " " }
                { typeset::text(&subject.note) }
            </Announced>
        }
    }
}
