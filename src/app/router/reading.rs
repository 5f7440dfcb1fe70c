//! What the components read.

use super::App;
use crate::app::action::Action;
use crate::app::context::{Context, Rights};
use crate::app::document::Pictures;
use crate::app::exhibits::Diagram;
use crate::app::exporting::Exporting;
use crate::app::fields::Fields;
use crate::app::keys::{self, Situation, Stroke};
use crate::app::lab::Lab;
use crate::app::library::Library;
use crate::app::navigation::Navigation;
use crate::app::notices::Notices;
use crate::app::opening::Opening;
use crate::app::pointer::Pointer;
use crate::app::results::{LiveSearch, Searches};
use crate::app::screen::Screen;
use crate::app::showing::links::Links;
use crate::app::showing::marks;
use crate::app::showing::pointing::{Pointed, Tip};
use crate::app::slides::{Slides, Way};
use crate::app::study::Study;
use crate::app::subject::{Answers, Handout, Source, Subject};
use crate::app::submissions::Submissions;
use crate::app::typing::Typing;
use crate::app::workspace::Workspace;
use crate::figure::Marks;
use crate::graph::Edge;
use std::rc::Rc;

/// Gives each field a method of the same name that lends it.
macro_rules! lend {
    ($($field:ident: $kind:ty,)*) => {
        $(pub fn $field(&self) -> &$kind {
            &self.$field
        })*
    };
}

impl App {
    lend! {
        context: Context,
        exporting: Exporting,
        fields: Fields,
        lab: Lab,
        library: Library,
        navigation: Navigation,
        notices: Notices,
        opening: Opening,
        pointer: Pointer,
        screen: Screen,
        searches: Searches,
        slides: Slides,
        submissions: Submissions,
        typing: Typing,
        workspace: Workspace,
    }

    pub fn study(&self) -> &Study {
        self.context.study()
    }

    pub fn rights(&self) -> Rights {
        self.context.rights(&self.screen)
    }

    /// The search for the results that are listed.
    pub fn list(&self) -> &LiveSearch {
        self.searches.list()
    }

    /// Which pictures are shown, if it is a digraph.
    pub fn pictures(&self) -> Option<Pictures> {
        let usual = || self.workspace.pictures(&self.screen);
        self.study().instance().is_directed().then(|| self.study().view().pictures.unwrap_or_else(usual))
    }

    /// What the subject of the screen is made from.
    pub fn source(&self) -> Source<'_> {
        let (study, is_question) = (self.study(), !self.rights().shows_results);
        Source { study, pictures: self.pictures(), is_question, findings: self.searches.findings(study) }
    }

    /// What is on the wall, unless the panes are in use.
    pub fn subject(&self) -> Option<&Rc<Subject>> {
        self.wall.subject()
    }

    pub fn handout(&self) -> Handout {
        let (list, ticked) = (self.list(), self.exporting.printed());
        let answers = Answers { results: list.results(), is_stopped: list.is_stopped(), ticked };
        Handout::of(
            &self.source(),
            (self.exporting.prints_answers() && self.rights().shows_results).then_some(answers),
        )
    }

    pub fn links(&self) -> Links<'_> {
        Links::to(self.navigation.base(), &self.context, self.rights(), self.pictures())
    }

    pub fn chart(&self) -> Option<Diagram> {
        self.lab.chart(&self.source())
    }

    /// What lies over the graph on the canvas.
    pub fn marks(&self) -> Marks {
        let study = self.study();
        let (supposed, active) = (self.pointer.supposed_arc(study), study.editor().active_vertex());
        let of_view = marks::of_view(study, &self.searches.findings(study), supposed, active);
        marks::on_canvas(
            of_view,
            study,
            &marks::attention(study, self.pointer.pointing(), self.context.lesson()),
        )
    }

    /// What glows in formulas and matrices.
    pub fn glowing(&self) -> Pointed {
        marks::glowing(self.study(), self.pointer.pointing(), self.context.lesson())
    }

    /// The edge that is pointed at, or else selected.
    pub fn edge_in_question(&self) -> Option<Edge> {
        marks::edge_in_question(self.study(), self.pointer.pointing())
    }

    /// On the wall, a mouse that was left lying would cover the next slide with a definition.
    pub fn tip(&self) -> Option<Tip> {
        if self.screen.is_presenting() && self.subject().is_some() { None } else { self.pointer.tip() }
    }

    /// Whether the page is still on the example that a newcomer meets.
    pub fn is_welcoming(&self) -> bool {
        let is_plain = self.rights().is_saved && !self.screen.is_presenting() && !self.opening.is_awaiting();
        self.context.is_on_first_example() && is_plain
    }

    pub fn slides_have_turn(&self, way: Way) -> bool {
        self.slides.has_turn(way, &self.context, &self.screen)
    }

    pub fn action_for(&self, stroke: &Stroke) -> Option<Action> {
        let situation = Situation {
            context: &self.context,
            screen: &self.screen,
            shows_tip: self.tip().is_some(),
            is_maximised: self.workspace.maximised().is_some(),
        };
        keys::action_for(stroke, situation)
    }
}
