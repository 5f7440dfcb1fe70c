//! What the panes have to show, from which the workspace decides their room.

use super::App;
use crate::app::showing::fitting;
use crate::app::study::Panel;
use crate::app::workspace::Needs;
use crate::graph::Point;
use crate::lessons::Panes;

/// The height of the words under a submatrix, which a newcomer should see without scrolling.
const EXPLANATION: f64 = 100.0;

impl App {
    /// The room for the submatrix. Among results it is the same for all, so that selecting one moves nothing.
    fn room_for_submatrix(&self) -> Option<Point> {
        let (instance, results) = (self.study.instance(), self.feed.results());
        let focus = self.study.focus().filter(|focus| focus.judgement.is_some() || self.is_in_lab())?;
        let is_of_list =
            (!self.is_in_lab() || self.study.steps_through_generators()) && self.teaching.station().is_none();
        if focus.walk().is_none() || results.is_empty() || !is_of_list {
            return Some(fitting::comfortable_pane(instance, &focus.submatrix));
        }
        let longest =
            results.length(results.len() - 1).max(results.histogram().bars.last().map_or(0, |bar| bar.0));
        let most_rows = if results.query().family.is_directed() { longest } else { longest / 2 };
        Some(
            fitting::comfortable_pane(instance, &results.walk(0).submatrix())
                .max(fitting::legible_pane(instance, most_rows)),
        )
    }

    /// A lesson's step has only the panes that it needs, and so has a slide's exercise on a small screen.
    pub fn panes_of_step(&self) -> Option<Panes> {
        let is_cramped = self.workspace.shape(&self.screen).docks_results() && !self.screen.is_exploring();
        let of_slide = || self.teaching.exercise().filter(|_| is_cramped).map(Panes::for_exercise);
        self.teaching.place().map(|place| place.content().panes()).or_else(of_slide)
    }

    /// On an upright screen, an exercise has no pane for its submatrix until there is one, and a trace keeps all the room.
    fn in_use(&self, panes: Panes) -> Panes {
        let window = self.screen.device().window;
        let has_minor = self
            .study
            .focus()
            .is_some_and(|focus| focus.judgement.is_some() && focus.submatrix.rows.len() > 1);
        let has_minor = has_minor && self.study.trace().closed_walk().is_none();
        Panes { submatrix: panes.submatrix && (has_minor || window.x > window.y), ..panes }
    }

    /// The part of its pane that a result's submatrix may take. For a newcomer, it grows past comfortable only if the words still fit.
    pub fn room_for_result(&self, pane: Point) -> Point {
        let Some(focus) = self.study.focus().filter(|_| self.is_welcoming()) else { return pane };
        let comfortable = fitting::comfortable_pane(self.study.instance(), &focus.submatrix);
        Point::new(pane.x, (pane.y - EXPLANATION).max(comfortable.y).min(pane.y))
    }

    pub(super) fn make_room(&mut self) {
        let instance = self.study.instance();
        let submatrix = self.room_for_submatrix();
        let words = self.screen.target_size() + if self.is_welcoming() { EXPLANATION } else { 0.0 };
        let needs = Needs {
            submatrix: submatrix.map_or(Point::default(), |size| size + Point::new(0.0, words)),
            matrix_rows: instance.graph.order(),
            deep: self.study.panel() != Panel::Matrix,
            teaching: self.teaching.exercise().is_some(),
            lesson: self.panes_of_step().map(|panes| self.in_use(panes)),
            lab: self.study.exhibit().map(|exhibit| exhibit.setup.view),
        };
        // A finished search with nothing to show gives its room back.
        let is_settled = submatrix.is_some() || self.is_in_lab() || self.feed.results().is_whole();
        self.workspace.follow(needs, is_settled);
    }
}
