//! What the components read.

use super::App;
use crate::app::action::Action;
use crate::app::browser::address::Address;
use crate::app::browser::keys::{self, Situation, Stroke};
use crate::app::exporting::Exporting;
use crate::app::lab::Diagram;
use crate::app::lab::Lab;
use crate::app::library::Library;
use crate::app::notices::Notices;
use crate::app::results::{LiveSearch, Questions};
use crate::app::screen::{Dialog, Screen};
use crate::app::showing::marks;
use crate::app::showing::pointing::Pointing;
use crate::app::showing::pointing::{Pointed, Tip};
use crate::app::slides::Slides;
use crate::app::sources::fields::Fields;
use crate::app::sources::opening::Opening;
use crate::app::sources::typing::Typing;
use crate::app::study::LabView;
use crate::app::study::{Pictures, Study};
use crate::app::submissions::Submissions;
use crate::app::teaching::Teaching;
use crate::app::workspace::Workspace;
use crate::editor::Hit;
use crate::figure::Marks;
use crate::graph::{Edge, Vertex};
use crate::lessons::Exercise;

impl App {
    pub fn address(&self) -> &Address {
        &self.address
    }

    pub fn exporting(&self) -> &Exporting {
        &self.exporting
    }

    pub fn feed(&self) -> &LiveSearch {
        &self.feed
    }

    /// Such as "3 more than before".
    pub fn change_of_count(&self) -> Option<String> {
        self.change.in_words(self.feed.results())
    }

    pub fn questions(&self) -> &Questions {
        &self.questions
    }

    /// The edge that is pointed at, or else selected.
    pub fn edge_in_question(&self) -> Option<Edge> {
        let selection = self.study.editor().selection();
        let selected = selection.edges.first().filter(|_| selection.vertices.is_empty());
        let pointed = marks::pointed(&self.study, &self.pointing).edges.first().copied();
        pointed.or(selected.map(|&at| self.study.instance().edge_of_drawn(at)))
    }

    /// What the shares say of that edge, or else of those that carry most.
    pub fn sentence_on_shares(&self) -> String {
        self.questions.shares().map_or("Counting by edge…".into(), |shares| {
            shares.sentence(self.study.instance(), self.study.query().family, self.edge_in_question())
        })
    }

    pub fn fields(&self) -> &Fields {
        &self.fields
    }

    pub fn generators(&self) -> Option<&LiveSearch> {
        self.generators.as_ref()
    }

    pub fn lab(&self) -> &Lab {
        &self.lab
    }

    pub fn library(&self) -> &Library {
        &self.library
    }

    pub fn submissions(&self) -> &Submissions {
        &self.submissions
    }

    pub fn notices(&self) -> &Notices {
        &self.notices
    }

    pub fn opening(&self) -> &Opening {
        &self.opening
    }

    /// Which pictures are shown, if it is a digraph.
    pub fn pictures(&self) -> Option<Pictures> {
        let usual = || self.workspace.pictures(&self.screen);
        self.study.instance().is_directed().then(|| self.study.pictures().unwrap_or_else(usual))
    }

    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    pub fn slides(&self) -> &Slides {
        &self.slides
    }

    pub fn study(&self) -> &Study {
        &self.study
    }

    pub fn teaching(&self) -> &Teaching {
        &self.teaching
    }

    pub fn typing(&self) -> &Typing {
        &self.typing
    }

    pub fn workspace(&self) -> &Workspace {
        &self.workspace
    }

    /// On the wall, a mouse that was left lying would cover the next slide with a definition.
    pub fn tip(&self) -> Option<Tip> {
        self.pointing.tip.filter(|_| !self.screen.is_presenting() || self.subject().is_none())
    }

    pub fn is_awaiting(&self) -> bool {
        self.awaiting
    }

    /// Whether the page is still on the example that a newcomer meets.
    pub fn is_welcoming(&self) -> bool {
        let is_plain = self.saves() && !self.screen.is_presenting() && !self.is_in_lab() && !self.awaiting;
        self.began_with_example && self.study.editor().snapshot().id == 0 && is_plain
    }

    /// A few results are taken in at a glance, so their filters wait until they are asked for.
    pub fn offers_filters(&self) -> bool {
        const FEW: u64 = 5;
        let (query, results) = (self.study.query(), self.feed.results());
        let is_filtered = query.is_bounded() || query.role.is_some() || !query.conditions.is_empty();
        self.screen.offers_filters()
            || self.teaching.exercise().is_some()
            || is_filtered
            || results.count().found() > FEW
            || self.study.shows_shares()
    }

    /// Lessons, slides and embeds leave the user's storage alone.
    pub fn saves(&self) -> bool {
        !self.screen.is_embedded() && self.teaching.station().is_none()
    }

    /// A lesson's step has the drawing tools only if it asks for a drawing, and so has a slide on a small screen.
    pub fn offers_tools(&self) -> bool {
        let is_cramped =
            self.workspace.shape(&self.screen).docks_results() || self.teaching.place().is_some();
        let is_studying = self.teaching.station().is_some()
            && !self.teaching.exercise().is_some_and(Exercise::asks_for_drawing);
        let only_looks = self.study.exhibit().is_some_and(|exhibit| exhibit.setup.view.is_wide());
        let is_bare = self.screen.is_presenting() || (is_cramped && is_studying) || self.is_guarded();
        !(only_looks || self.screen.is_embedded() || (is_bare && !self.screen.is_exploring()))
    }

    /// The missing arc that is pointed at, on the canvas or in the lab's chart.
    pub fn supposed_arc(&self) -> Option<[Vertex; 2]> {
        let editor = self.study.editor();
        let on_canvas = match (editor.active_vertex(), editor.hover()) {
            (Some(tail), Some(Hit::Vertex(head))) => Some([tail, head]),
            _ => None,
        };
        self.study.exhibit()?.supposed_arc(on_canvas)
    }

    /// The lab's chart, as it stands on the screen.
    pub fn diagram(&self) -> Option<Diagram> {
        let exhibit = self.study.exhibit()?;
        let progress =
            || self.lab.hunting().filter(|hunting| hunting.latest.is_some()).cloned().map(Diagram::Progress);
        match exhibit.setup.view {
            LabView::Build => progress(),
            _ => Diagram::of(exhibit, self.study.focus(), || self.feed.results().histogram().clone()),
        }
    }

    /// What is pointed at, or else what the lesson's step speaks of.
    fn attention(&self) -> Pointing {
        let spoken_of = self.teaching.place().filter(|_| self.pointing.pointed == Pointed::default());
        let lit = spoken_of.and_then(|place| place.lit(self.study.instance()));
        lit.map_or_else(|| self.pointing.clone(), |pointed| Pointing { pointed, ..Pointing::default() })
    }

    /// What lies over the graph on the canvas.
    pub fn marks(&self) -> Marks {
        let study = &self.study;
        let report = self.generators.as_ref().and_then(|feed| feed.results().report());
        let witness = match study.exhibit() {
            Some(exhibit) => Some(exhibit.marks(
                study.focus().map(|focus| &**focus),
                self.supposed_arc(),
                study.editor().active_vertex(),
            )),
            None => report.and_then(|report| study.rees_choices().marks(&study.instance().graph, report)),
        };
        let shares = self.questions.shares().filter(|_| study.shows_shares());
        Marks {
            conditions: study.query().conditions.clone(),
            weights: shares.map(|shares| shares.weights.clone()).unwrap_or_default(),
            ..marks::on_canvas(study, &self.attention(), witness)
        }
    }

    /// What glows in formulas and matrices.
    pub fn glowing(&self) -> Pointed {
        let attention = self.attention();
        let mut glowing = marks::glowing(&self.study, &attention);
        // A lesson speaks of the lit column, so its T's do not glow in the others.
        if attention.pointed != self.pointing.pointed && glowing.column.is_some() {
            glowing.edges.clear();
        }
        glowing
    }

    /// The address that reopens what is on the screen.
    pub fn link(&self) -> String {
        let exercise = if self.study.is_hidden() { "&exercise" } else { "" };
        let fragment = self
            .teaching
            .place()
            .and(self.teaching.fragment())
            .unwrap_or_else(|| self.study.link().fragment() + exercise);
        format!("{}{fragment}", self.address.base())
    }

    pub fn action_for(&self, stroke: &Stroke) -> Option<Action> {
        let situation = Situation {
            in_dialog: self.screen.dialog().is_some(),
            shows_tip: self.tip().is_some(),
            presenting: self.screen.is_presenting(),
            teaching: self.teaching.place().is_some(),
            shows_slide: self.teaching.slide().is_some(),
            has_presented: self.screen.has_presented(),
            is_blank: self.screen.is_blank(),
            is_guarded: self.is_guarded(),
            edits_slides: self.screen.dialog() == Some(Dialog::Slides),
        };
        keys::action_for(stroke, situation)
    }
}
