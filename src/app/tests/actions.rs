//! Every action of the page, with random values. A test checks that none is missing.

use super::browser::Tab;
use crate::algebra::{Column, Role};
use crate::app::document::{LabView, Panel, Pictures, Step, lab as setup, matrix, rees};
use crate::app::examples::Example;
use crate::app::exporting::Choice;
use crate::app::fields::Field;
use crate::app::findings::Rank;
use crate::app::results::{Control, ListPlace};
use crate::app::scene::Dialog;
use crate::app::showing::pointing::{Pointed, Pointing};
use crate::app::slides::{Medium, Way};
use crate::app::study::Pace;
use crate::app::workspace::Pane;
use crate::app::{
    Action, context, exporting, fields, lab, library, notices, opening, pointer, results, screen, slides,
    study, submissions, typing, workspace,
};
use crate::editor::{self, DocumentId, Key, Press, Tool};
use crate::formats::slides::SlideMode;
use crate::formats::{Format, ReadOptions, Reading};
use crate::graph::layout::Layout;
use crate::graph::{Edge, Point, Random, Vertex};
use crate::lessons::{self, StepId};
use crate::search::Family;
use std::rc::Rc;
use strum::VariantArray;

pub const TEXTS: [&str; 7] = [
    "1-2, 2-3, 3-4, 4-1",
    "1-2, 2-3, 1-3, 3-4, 4-5, 3-5",
    "a->b, b->c, c->a, b->a",
    "1->2, 2->3, 3->4, 4->5, 5->1, 1->3, 4->1",
    "1-2, 1-3, 1-4, 1-5, 2-3, 2-4, 2-5, 3-4, 3-5, 4-5",
    "C~\nCr\n",
    "1-2, 2-",
];
const EXAMPLES: [Example; 6] = [
    Example::TwoSquares,
    Example::Dumbbell,
    Example::PaperDigraph,
    Example::SevenByTwo,
    Example::EightEdges,
    Example::Random,
];
const WORK: &str = include_str!("../../../tests/fixtures/work-v1.json");

pub fn one_of<T: Clone>(random: &mut Random, items: &[T]) -> T {
    items[random.below(items.len())].clone()
}

/// Makes random actions that fit what a tab shows.
pub struct User<'a> {
    pub tab: &'a Tab,
    pub random: &'a mut Random,
}

impl User<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound.max(1))
    }

    fn flag(&mut self) -> bool {
        self.below(2) == 0
    }

    fn any<T: Clone>(&mut self, items: &[T]) -> T {
        one_of(self.random, items)
    }

    fn vertex(&mut self) -> Vertex {
        Vertex::at(self.below(self.tab.app.study().instance().graph.order()))
    }

    fn drawn_vertex(&mut self) -> Vertex {
        Vertex::at(self.below(self.tab.order()))
    }

    /// A vertex of the drawing or the middle of an edge, or now and then a spot of a coarse grid.
    pub fn spot(&mut self) -> Point {
        let editor = self.tab.app.study().editor();
        let on_screen = |v: Vertex| editor.camera().to_screen(editor.drawing().position(v));
        match (self.below(5), &editor.drawing().graph.edges[..]) {
            (0, edges @ [_, ..]) => {
                let [a, b] = self.any(edges).map(on_screen);
                a.towards(b, 0.5)
            }
            (1..4, _) if self.tab.order() > 0 => on_screen(self.drawn_vertex()),
            _ => Point::new(40.0 + 130.0 * self.below(4) as f64, 40.0 + 130.0 * self.below(3) as f64),
        }
    }

    pub fn stroke(&mut self) -> Action {
        let from = self.spot();
        let to = if self.below(3) == 0 { from } else { self.spot() };
        let press = editor::Action::Press(Press { at: from, first: true, ..Press::default() });
        Action::All(vec![press.into(), editor::Action::Release { id: 0, at: to }.into()])
    }

    /// Selects an edge or a vertex by the keys.
    fn selecting(&mut self) -> Vec<Action> {
        let back = self.flag();
        let key = self.any(&[Key::NextEdge { back }, Key::NextEdge { back }, Key::NextVertex { back }]);
        let mut actions = vec![editor::Action::Escape];
        actions.extend(vec![editor::Action::Key(key); 1 + self.below(4)]);
        actions.push(editor::Action::SelectHovered);
        actions.into_iter().map(Action::from).collect()
    }

    fn on_selection(&mut self, actions: impl IntoIterator<Item = impl Into<Action>>) -> Action {
        Action::All(self.selecting().into_iter().chain(actions.into_iter().map(Into::into)).collect())
    }

    /// Most of these change the drawing.
    pub fn edit(&mut self) -> Action {
        use editor::Action::*;
        let name = TypeName(self.any(&["a", "9", "v_1", ""]).into());
        let text = self.any(&TEXTS).to_owned();
        match self.below(12) {
            0..3 => self.stroke(),
            3..7 => {
                let action = self.any(&[Delete, Delete, Reverse, Subdivide, Duplicate]);
                self.on_selection([action])
            }
            7 => {
                let renaming = self.any(&[Rename, RenameAll]);
                self.on_selection([StartRenaming, name, renaming])
            }
            8 => Clear.into(),
            9 => SetDirected(self.flag()).into(),
            10 => {
                context::Action::Arrange(self.any(&[Layout::Circle, Layout::Force, Layout::Bipartite])).into()
            }
            _ => {
                let typed = self.any(&[typing::Action::Type(text.clone()), typing::Action::Compose(text)]);
                Action::All([typing::Action::Toggle, typed].map(Action::Type).into())
            }
        }
    }

    /// What else the canvas takes.
    pub fn handle_canvas(&mut self) -> Action {
        use editor::Action::*;
        let (at, tool) = (self.spot(), self.any(&[Tool::Draw, Tool::Draw, Tool::Move, Tool::Erase]));
        let keys = [
            self::Key::SelectAll,
            self::Key::Click { shift: false },
            self::Key::Nudge(Point::new(1.0, 0.0)),
            self::Key::Arrow(Point::new(0.0, 1.0)),
        ];
        let actions = [
            SetTool(tool),
            Key(self.any(&keys)),
            DoubleClick(at),
            LosePointers,
            Fit,
            ZoomIn,
            ZoomOut,
            Zoom { factor: 1.1, fixed: at },
            Resize { size: Point::new(600.0, 300.0 + 40.0 * self.below(4) as f64), magnification: 1.0 },
        ];
        self.any(&actions).into()
    }

    /// Moves the pointer, with no button down.
    pub fn point(&mut self) -> Action {
        let pointed =
            Pointed { vertices: vec![self.vertex()], edges: vec![Edge::at(self.below(9))], column: None };
        let actions: [Action; 8] = [
            editor::Action::Drag { id: 0, at: self.spot() }.into(),
            editor::Action::Leave.into(),
            editor::Action::Blur.into(),
            editor::Action::MoveFreely(self.flag()).into(),
            pointer::Action::Point(Pointing { pointed, isolates: self.flag(), tip: None }).into(),
            pointer::Action::PointAtCell(Some([self.below(30), self.below(9)])).into(),
            pointer::Action::PointAtCell(Some([self.below(5), self.below(5)])).into(),
            pointer::Action::HideTip.into(),
        ];
        self.any(&actions)
    }

    /// Chooses among the results.
    pub fn ask(&mut self) -> Action {
        use study::Action::*;
        let (flag, control) = (self.flag(), self.any(&[Control::Stop, Control::Continue, Control::ListMore]));
        let place = self.any(&[ListPlace::By(1), ListPlace::By(-1), ListPlace::At(2), ListPlace::Last]);
        let results = self.tab.app.list().results();
        let mut actions: Vec<Action> = vec![
            ChooseFamily(self.any(&Family::ALL)).into(),
            ChooseRole(flag.then_some(Role::Minimal)).into(),
            Lengths(self.any(&[0, 0, 4, 5]), self.any(&[None, None, Some(3), Some(4), Some(6)])).into(),
            DropConditions(None).into(),
            ShowShares(flag).into(),
            ShowPictures(self.any(Pictures::VARIANTS)).into(),
            StepForm(1).into(),
            ToggleWalk.into(),
            StopPlaying.into(),
            place.into(),
            results::Action::ChooseAtRandom.into(),
            self.any(&[results::Action::List(control), results::Action::OfTab(control)]).into(),
        ];
        actions.extend(
            [true, true, false].map(|is_through| self.on_selection([ToggleCondition { is_through }])),
        );
        actions.extend((!results.is_empty()).then(|| Select(results.walk(results.len() - 1)).into()));
        self.any(&actions)
    }

    fn use_pick(&mut self) -> Vec<Action> {
        use study::Action::*;
        let study = self.tab.app.study();
        let graph = &study.instance().graph;
        let columns: Vec<Column> = study.facts().dual.columns_from(graph, 0).take(20).collect();
        if columns.is_empty() {
            return vec![ToggleTracing.into()];
        }
        let mut choices = vec![
            vec![ToggleRow(self.vertex()), ToggleColumn(self.any(&columns))],
            vec![ToggleTracing, TraceAt(self.vertex()), TraceAt(self.vertex())],
            vec![self.any(&[TakeBackStep, ClearPick, ExtendToMaximal])],
        ];
        let results = self.tab.app.list().results();
        if !results.is_empty() {
            let walk = results.walk(self.below(results.len()));
            let submatrix = walk.submatrix();
            let picks = submatrix
                .rows
                .into_iter()
                .map(ToggleRow)
                .chain(submatrix.columns.into_iter().map(ToggleColumn));
            choices.push([ClearPick].into_iter().chain(picks).collect());
            let stops = walk.vertices().iter().chain(&walk.vertices()[..1]).copied().map(TraceAt);
            let start = if study.is_tracing() { ClearPick } else { ToggleTracing };
            choices.push([ClearPick, start].into_iter().chain(stops).collect());
        }
        self.any(&choices).into_iter().map(Action::from).collect()
    }

    /// Opens a tab, and chooses something in it.
    pub fn use_tab(&mut self) -> Action {
        use matrix::Action::*;
        use study::Action::{OpenPanel, RestartAlgorithm, RunAlgorithm, ShowStep};
        let (panel, flag) = (self.any(Panel::VARIANTS), self.flag());
        let mut actions = vec![OpenPanel(panel).into()];
        match panel {
            Panel::Matrix | Panel::Why => {
                let options = [
                    Fold(flag),
                    MatchingColumns(flag),
                    HideZeroRows(flag),
                    HideZeroColumns(flag),
                    BlockForm(flag),
                ];
                actions.push(self.any(&options).into());
            }
            Panel::Steps => actions.push(ShowStep(self.any(Step::VARIANTS)).into()),
            Panel::Pick => actions.extend(self.use_pick()),
            Panel::Algorithm => {
                let pace = self.any(&[Pace::OneStep, Pace::Playing]);
                actions.push(self.any(&[RunAlgorithm(pace), RunAlgorithm(pace), RestartAlgorithm]).into());
            }
            Panel::Rees => {
                use rees::Action::*;
                let witness = Light(Some(self.any(rees::Witness::VARIANTS)));
                actions.push(self.any(&[ListLinear(flag), ShowRedundant(flag), witness]).into());
            }
            Panel::Lab => actions.push(self.use_lab()),
        }
        Action::All(actions)
    }

    pub fn use_lab(&mut self) -> Action {
        use lab::Action::*;
        use setup::Action::*;
        let (flag, place, arc) = (self.flag(), self.below(9), [self.drawn_vertex(), self.drawn_vertex()]);
        let typed = |field, number: usize| Action::Field(fields::Action::Type(field, number.to_string()));
        let search =
            [typed(Field::HuntOrder, 5 + place % 3), typed(Field::HuntDegree, 2), Action::Lab(StartSearch)];
        let single_vertex = [
            ChooseSource(lab::Source::Typed),
            TypeArcs("1->2".into()),
            ChooseVertex(Some("1".into())),
            Substitute,
        ];
        let (view, actions): (LabView, Vec<Action>) = match self.below(5) {
            0 => (LabView::Forms, vec![ChooseLength(flag.then_some(3)).into(), ListPlace::By(1).into()]),
            1 => (
                LabView::Layers,
                [Pick(place), ClearPicks, ChooseRoot(arc[0]), Grow(place)].map(Action::from).into(),
            ),
            2 => {
                let settings =
                    [Suppose(arc), Suppose(arc), ColourVertices(flag), ChooseLimit(flag.then_some(3))];
                (
                    LabView::WhatIf,
                    settings.map(Action::from).into_iter().chain([Action::Lab(StartChallenge)]).collect(),
                )
            }
            3 => {
                let buttons = [
                    TypeSteps("1, 3".into()),
                    DrawSource,
                    NumberFromZero(flag),
                    StopSearch,
                    ShowFound(Rank::Leader),
                ];
                let mut actions: Vec<Action> = buttons.map(Action::Lab).into();
                actions
                    .extend([Action::All(search.into()), Action::All(single_vertex.map(Action::Lab).into())]);
                actions.extend([
                    LightShortCycles(flag).into(),
                    Action::Field(fields::Action::Leave(Field::Seed)),
                ]);
                (LabView::Build, actions)
            }
            _ => (LabView::Atlas, vec![Action::Lab(DrawTight(4 + place % 4, 1 + place % 2))]),
        };
        Action::All(vec![Show(view).into(), self.any(&actions)])
    }

    fn some_step(&mut self) -> StepId {
        let lesson = self.below(lessons::all().len());
        StepId { lesson, step: self.below(lessons::all()[lesson].steps.len()) }
    }

    /// Goes into another mode.
    pub fn change_mode(&mut self) -> Action {
        let exercise = self.tab.app.study().document().exercise_fragment();
        let mode = self.any(SlideMode::VARIANTS);
        let at = self.tab.app.slides().deck().slides.len();
        let actions = [
            context::Action::VisitLab(true).into(),
            context::Action::VisitLab(self.flag()).into(),
            context::Action::OpenLesson(self.some_step()).into(),
            context::Action::Leave.into(),
            Action::Navigate(exercise),
            Action::All(
                [slides::Action::Add, slides::Action::SetMode(at, mode), slides::Action::Show(at)]
                    .map(Action::Slides)
                    .into(),
            ),
        ];
        self.any(&actions)
    }

    fn teach(&mut self) -> Action {
        use context::Action::*;
        self.any(&[
            Back,
            Next,
            StepForward,
            StepForward,
            StepBack,
            Check,
            Hint,
            Reveal,
            ReturnTo(DocumentId::default()),
        ])
        .into()
    }

    fn use_slides(&mut self) -> Action {
        use slides::Action::*;
        let at = self.below(3);
        let actions = [
            Add,
            Show(at),
            Update(at),
            Duplicate(at),
            Remove(at),
            Swap(0, at),
            SetTitle(at, "A title".into()),
            SetText(at, "Some words".into()),
            SetMode(at, self.any(SlideMode::VARIANTS)),
            Rename("A talk".into()),
            Travel(self.any(&[Way::Back, Way::Forward])),
            Choose(None),
            PutAway,
            Download,
            Publish(self.any(&[Medium::Beamer, Medium::Handout])),
            WriteBeamer(Vec::new()),
        ];
        Action::Slides(self.any(&actions))
    }

    fn use_screen(&mut self) -> Action {
        use screen::Action::*;
        let flag = self.flag();
        let window = self.any(&[Point::new(1280.0, 720.0), Point::new(390.0, 720.0)]);
        let actions = [
            DeviceChanged(screen::Device { window, ..Default::default() }),
            Touched(flag),
            Show(self.any(Dialog::VARIANTS)),
            CloseDialog,
            ToggleTheme,
            OfferFilters(flag),
            Present(true),
            Present(flag),
            EnterFullscreen,
            LeftFullscreen,
            ToggleQrCode,
            TogglePointer(screen::Pointer::Laser),
            Explore(true),
            Explore(flag),
            Blank(flag),
            DownloadSingleFile,
            Print,
            Printing(false),
        ];
        match self.any(&actions) {
            // Only a file of work opens this one.
            Show(Dialog::Received) => Action::Open(opening::Action::Read(Rc::new(WORK.into()))),
            action => action.into(),
        }
    }

    fn open(&mut self) -> Action {
        use opening::Action::*;
        let text = self.any(&TEXTS);
        let actions = [
            Read(Rc::new(text.into())),
            Read(Rc::new(text.into())),
            Read(Rc::new(WORK.into())),
            FileTooLarge,
            FileUnreadable,
            OnlyFirstFile { name: "first.txt".into(), count: 2 },
            Reread(Reading::As(Format::Edges)),
            TurnTo(1),
            Type(text.into()),
            SetOptions(ReadOptions { directed: self.flag(), ..ReadOptions::default() }),
            Confirm,
        ];
        if self.flag() { Action::Example(self.any(&EXAMPLES)) } else { Action::Open(self.any(&actions)) }
    }

    fn use_library(&mut self) -> Action {
        use library::Action::*;
        let entries = self.tab.app.library().entries();
        let mut actions = vec![Flush, Save("Week 3".into()), SaveCopy("Week 3".into()), Revert, BackUp];
        if !entries.is_empty() {
            let entry = self.any(&entries);
            let (key, text) = (entry.key.clone(), entry.text.clone());
            actions.extend([
                Open(key.clone()),
                Download(key.clone()),
                Delete(key.clone()),
                PutBack { key, text },
            ]);
        }
        Action::Library(self.any(&actions))
    }

    /// Those that change no document.
    fn use_the_rest(&mut self) -> Action {
        let (flag, pane) = (self.flag(), self.any(&Pane::ALL));
        let choice = self.any(&Choice::all().collect::<Vec<_>>());
        let mut actions = Vec::new();
        {
            use exporting::Action::*;
            let text = CopyText("words".into());
            let all = [
                Choose(choice),
                Highlight(flag),
                TakeChart(flag),
                Download,
                Copy,
                text,
                PrintAnswers(flag),
                PrintResults([0].into()),
            ];
            actions.extend(all.map(Action::Export));
        }
        {
            use workspace::Action::*;
            let all = [
                Measured(Point::default()),
                Resize(pane, 300.0),
                Resized,
                Fold(pane, flag),
                Maximise(flag.then_some(pane)),
                Show(pane),
                Reset,
            ];
            actions.extend(all.map(Action::Workspace));
        }
        actions.extend(
            [
                notices::Action::Copied(flag),
                notices::Action::FromHost("Offline.".into()),
                notices::Action::DismissAll,
            ]
            .map(Action::Notice),
        );
        actions.extend(
            [submissions::Action::TypeName("A student".into()), submissions::Action::Download]
                .map(Action::Submissions),
        );
        self.any(&actions)
    }

    /// Presses a button of the latest notice, if there is one.
    fn answer_notice(&mut self) -> Action {
        let Some(notice) = self.tab.app.notices().shown().last() else { return self.use_the_rest() };
        notice
            .offers
            .first()
            .cloned()
            .map_or(Action::Notice(notices::Action::Dismiss(notice.clone())), Action::from)
    }

    /// Changes only the view.
    pub fn choose(&mut self) -> Action {
        if self.flag() { self.ask() } else { self.use_tab() }
    }

    pub fn anything(&mut self) -> Action {
        match self.below(32) {
            0..3 if self.tab.app.study().is_in_lab() => self.use_lab(),
            0..5 => self.edit(),
            5..7 => self.any(&[editor::Action::Undo, editor::Action::Undo, editor::Action::Redo]).into(),
            7 => self.handle_canvas(),
            8 => self.point(),
            9..13 if self.tab.app.study().is_in_lab() => self.use_lab(),
            9..17 => self.choose(),
            17..21 => self.change_mode(),
            21..23 => self.teach(),
            23..25 => self.use_slides(),
            25..27 => self.use_screen(),
            27..29 => self.open(),
            29 => self.use_library(),
            30 => self.answer_notice(),
            _ => self.use_the_rest(),
        }
    }
}

/// One thing that a user might do.
pub fn use_at_random(tab: &mut Tab, random: &mut Random) {
    let action = User { tab, random }.anything();
    tab.send(action);
}
