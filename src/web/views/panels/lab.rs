//! The Caccetta–Häggkvist lab: the check of the present digraph.

use super::{beside, lab_tools};
use crate::algebra::Walk;
use crate::conjecture::{Check, SOURCES, covering_results, missing_hypothesis};
use crate::editor::Panel;
use crate::graph::{Digraph, Vertex};
use crate::search::Family;
use crate::search::walk_of;
use crate::web::app::App;
use crate::web::lab::Bench;
use crate::web::views::math::{self, paragraph, prose};
use crate::web::views::widgets::{button, counted, group, optional_number, tag, text, toggle};
use yew::prelude::*;

const MOST_DEGREES: usize = 150;

pub fn card(title: &str, children: Vec<Html>) -> Html {
    tag("section", "card", [vec![tag("h3", "", vec![prose(title)])], children].concat())
}

fn verdict(check: &Check, digraph: &Digraph, chosen: Option<usize>) -> String {
    let Some(length) = chosen.or(check.bound()) else {
        return "The hypothesis is not met: some vertex has no arc out, so the conjecture claims nothing."
            .into();
    };
    match (missing_hypothesis(digraph, length).len() as u64, check.girth()) {
        (0, Some(girth)) if girth == length => {
            format!("The conjecture holds here, and is tight: the girth equals ℓ = {length}.")
        }
        (0, Some(girth)) if girth < length => {
            format!("The conjecture holds here: the girth {girth} is less than ℓ = {length}.")
        }
        (0, _) if check.order == 0 => "Draw a digraph, or choose a tight example.".into(),
        (0, _) => format!(
            "The hypothesis is met, yet no cycle has length at most {length}. Please check this digraph by other means."
        ),
        (missing, _) => format!(
            "The hypothesis is not met for ℓ = {length}: out-degree {} is needed, and is missed by {}.",
            check.order.div_ceil(length),
            counted(missing, "vertex")
        ),
    }
}

fn out_degrees(app: &App, digraph: &Digraph, check: &Check) -> Html {
    let needed = app.lab.length.map_or(1, |length| check.order.div_ceil(length));
    let degree = |v: Vertex| {
        let degree = digraph.successors(v).len();
        let class = if degree < needed {
            "fails"
        } else if degree == check.min_out_degree {
            "least"
        } else {
            ""
        };
        tag(
            "li",
            class,
            vec![
                tag("span", "math", vec![math::drawn_vertex(app.study.instance(), v)]),
                text(format!(" {degree}{}", if degree < needed { " ✗" } else { "" })),
            ],
        )
    };
    let rest = (check.order > MOST_DEGREES)
        .then(|| tag("li", "", vec![text(format!("and {} more", check.order - MOST_DEGREES))]));
    tag("ul", "degrees", digraph.vertices().take(MOST_DEGREES).map(degree).chain(rest).collect())
}

/// A shortest cycle has no chord, so its binomial is in every generating set of J.
fn three_forms(app: &App, cycle: &[Vertex]) -> Vec<Html> {
    let (instance, q) = (app.study.instance(), cycle.len());
    let walk = walk_of(instance, Family::Directed, cycle);
    let show = |label, panel: Panel| {
        let walk: Walk = walk.clone();
        button(
            label,
            app.ui.click(move |app| {
                app.open_panel(panel);
                app.choose_walk(walk.clone(), 0);
            }),
        )
    };
    let minor =
        walk.submatrix().minor(&instance.graph).map(|minor| math::determinant(&minor)).unwrap_or_default();
    vec![
        card(
            &format!("A [directed cycle] of length {q}"),
            vec![
                tag("p", "", vec![math::directed_cycle(instance, cycle)]),
                show("Light the cycle", Panel::Lab),
            ],
        ),
        card(
            &format!("A {q} × {q} [minor], one term in the [matching]"),
            vec![tag("p", "", vec![minor]), show("Show in the matrix", Panel::Matrix)],
        ),
        card(
            &format!("A [generator] of J of degree {q}"),
            vec![tag("p", "", vec![math::binomial(&walk.binomial())]), show("Show in J", Panel::Rees)],
        ),
    ]
}

fn checking(app: &App, digraph: &Digraph, check: &Check) -> Html {
    let forms = check.cycle.as_ref().map_or_else(
        || {
            vec![card(
                "No witness",
                vec![paragraph("", "With no directed cycle, there is no such minor or generator either.")],
            )]
        },
        |cycle| three_forms(app, cycle),
    );
    let known = if check.min_out_degree > 0 {
        covering_results(check.order, check.min_out_degree)
    } else {
        Vec::new()
    };
    let known = if known.is_empty() {
        "This n and r are not covered by the results listed here.".into()
    } else {
        format!("Proved for this n and r. {}", known.join(" "))
    };
    let columns = button(
        "Light the matching’s columns",
        app.ui.click(|app| {
            (app.form.matching_columns, app.form.folded) = (true, false);
            app.open_panel(Panel::Matrix);
        }),
    );
    html! {
        <>
            {tag("div", "cards", forms)}
            {tag("div", "cards", vec![
                card("[Out-degrees|out-degree]", vec![out_degrees(app, digraph, check), columns]),
                card("Published results", vec![paragraph("", &known), paragraph("muted", SOURCES)]),
            ])}
            {paragraph("muted", "The paper words the second form with the ideal of minors. It is read here as asking for a minor that is itself a binomial, since that ideal also holds differences of monomial minors.")}
        </>
    }
}

pub fn view(app: &App) -> Html {
    let Some((digraph, check)) = app.study.instance().digraph.as_ref().zip(app.study.facts.check()) else {
        return Html::default();
    };
    let benches = [
        ("Check", Bench::Check),
        ("Build", Bench::Examples),
        ("Challenge", Bench::Challenge),
        ("Search", Bench::Search),
    ];
    let benches = benches.map(|(label, bench)| {
        toggle(text(label), app.lab.bench == bench, app.ui.click(move |app| app.lab.bench = bench))
    });
    let shown = |number: Option<usize>| number.map_or("none".into(), |number| number.to_string());
    let figures = [
        ("n", Some(check.order)),
        ("[r|out-degree]", Some(check.min_out_degree)),
        ("ℓ = ⌈n/r⌉", check.bound()),
        ("[girth]", check.girth()),
    ];
    let figures = figures.map(|(label, value)| {
        tag("div", "", vec![tag("dt", "", vec![prose(label)]), tag("dd", "", vec![text(shown(value))])])
    });
    let chosen = app.lab.length.filter(|_| app.lab.bench == Bench::Check);
    let mut side = vec![
        group("segments", "Lab", benches.to_vec()),
        tag("dl", "figures", figures.to_vec()),
        paragraph("outcome", &verdict(check, digraph, chosen)),
    ];
    side.extend((app.lab.bench == Bench::Check).then(|| {
        optional_number(app, "Choose ℓ", chosen, shown(check.bound()), |app, length| {
            app.lab.length = length
        })
    }));
    let content = match app.lab.bench {
        Bench::Check => checking(app, digraph, check),
        Bench::Examples => lab_tools::examples(app),
        Bench::Challenge => lab_tools::challenge(app, check),
        Bench::Search => lab_tools::search(app),
    };
    beside(side, html!(<div class="bench" tabindex="0">{content}</div>))
}
