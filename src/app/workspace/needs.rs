//! What the panes have to show, from which their room is decided.

use super::plan::Needs;
use crate::app::context::Context;
use crate::app::document::Panel;
use crate::app::findings::Results;
use crate::app::screen::Screen;
use crate::app::showing::fitting;
use crate::app::study::Study;
use crate::graph::Point;
use crate::lessons::Panes;

/// The height of the words under a submatrix, which a newcomer should see without scrolling.
const EXPLANATION: f64 = 100.0;

/// The room for the submatrix. Among results it is the same for all, so that selecting one moves nothing.
fn room_for_submatrix(context: &Context, results: &Results) -> Option<Point> {
    let study = context.study();
    let instance = study.instance();
    let focus = study.focus().filter(|focus| focus.judgement.is_some() || study.is_in_lab())?;
    let is_of_list = (!study.is_in_lab() || study.steps_through_generators()) && !context.is_teaching();
    if focus.walk().is_none() || results.is_empty() || !is_of_list {
        return Some(fitting::comfortable_pane(instance, &focus.submatrix));
    }
    let longest =
        results.length(results.len() - 1).max(results.histogram().bars.last().map_or(0, |bar| bar.0));
    let most_rows = if results.query().family.is_directed() { longest } else { longest / 2 };
    let for_first = fitting::comfortable_pane(instance, &results.walk(0).submatrix());
    Some(for_first.max(fitting::legible_pane(instance, most_rows)))
}

/// On an upright screen, an exercise has no pane for its submatrix until there is one, and a trace keeps all the room.
fn in_use(panes: Panes, study: &Study, window: Point) -> Panes {
    let has_minor =
        study.focus().is_some_and(|focus| focus.judgement.is_some() && focus.submatrix.rows.len() > 1);
    let is_traced = study.view().pick().trace.closed_walk().is_some();
    Panes { submatrix: panes.submatrix && ((has_minor && !is_traced) || window.x > window.y), ..panes }
}

/// The part of its pane that a newcomer's submatrix may take. It grows past comfortable only if the words still fit.
pub fn room_beside_explanation(study: &Study, pane: Point) -> Point {
    let Some(focus) = study.focus() else { return pane };
    let comfortable = fitting::comfortable_pane(study.instance(), &focus.submatrix);
    Point::new(pane.x, (pane.y - EXPLANATION).max(comfortable.y).min(pane.y))
}

impl Needs {
    /// Also says whether they are settled. During a search that has found nothing yet, they are not.
    pub(super) fn of(
        context: &Context,
        screen: &Screen,
        results: &Results,
        is_welcoming: bool,
    ) -> (Self, bool) {
        let study = context.study();
        let submatrix = room_for_submatrix(context, results);
        let words = screen.target_size() + if is_welcoming { EXPLANATION } else { 0.0 };
        let needs = Self {
            submatrix: submatrix.map_or(Point::default(), |size| size + Point::new(0.0, words)),
            matrix_rows: study.instance().graph.order(),
            deep: study.panel() != Panel::Matrix,
            teaching: context.exercise().is_some(),
            lesson: context.panes(screen).map(|panes| in_use(panes, study, screen.device().window)),
            lab: study.exhibit().map(|exhibit| exhibit.setup.view),
        };
        let is_hidden = !context.rights(screen).shows_results;
        (needs, submatrix.is_some() || study.is_in_lab() || results.is_whole() || is_hidden)
    }
}
