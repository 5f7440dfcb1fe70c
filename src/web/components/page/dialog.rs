//! Gives the open dialog its part of the app's state.

use crate::app::context::solved_in;
use crate::app::scene::Dialog;
use crate::app::slides::{Way, listing};
use crate::app::workspace::Pane;
use crate::app::{App, screen};
use crate::lessons;
use crate::web::components::controls::Button;
use crate::web::components::dialogs::{
    DialogBox, Examples, Export, HandIn, Help, Lessons, Open, Panes, Print, Share, answers,
};
use crate::web::components::notices::Notices;
use crate::web::components::slides::SlideEditor;
use crate::web::components::tip::Tip;
use crate::web::platform::Companions;
use yew::prelude::*;

/// The open dialog. Notices and definitions go inside it, since it makes the rest of the page inert.
pub fn dialog(app: &App, companions: Companions) -> Html {
    let notices =
        html!(<Notices warning={app.library().warning()} notices={app.notices().shown().to_vec()} />);
    let tip = html!(<Tip tip={app.tip()} />);
    let Some(dialog) = app.screen().dialog() else { return html!(<>{ notices }{ tip }</>) };
    let study = app.study();
    let exporting = app.exporting();
    let (title, body) = match dialog {
        Dialog::Examples => ("Examples", html!(<Examples fields={app.fields().clone()} />)),
        Dialog::Lessons => {
            let solved: Vec<usize> =
                (0..lessons::all().len()).map(|lesson| solved_in(lesson, app.library().storage())).collect();
            ("Lessons", html!(<Lessons {solved} />))
        }
        Dialog::Slides => {
            let slides = app.slides();
            let mut others = listing(app.library().storage());
            others.retain(|set| Some(&*set.key) != slides.key());
            let link = format!("{}{}", app.navigation().base(), app.slides().fragment());
            let [can_undo, can_redo] = [Way::Back, Way::Forward].map(|way| slides.history().leads(way));
            (
                "Slides",
                html!(<SlideEditor deck={slides.deck().clone()} {link} {others} {can_undo} {can_redo} />),
            )
        }
        Dialog::HandIn => {
            let submissions = app.submissions();
            let link = format!("{}{}", app.navigation().base(), submissions.fragment());
            (
                "Hand in your work",
                html!(
                    <HandIn
                        name={submissions.own_name().to_owned()}
                        {link}
                        marked={submissions.shown().1.clone()}
                    />
                ),
            )
        }
        Dialog::Received => {
            ("Work handed in", answers(&app.submissions().shown().0, &app.submissions().shown().1))
        }
        Dialog::Help => ("Help and keys", html!(<Help apple={app.screen().device().apple} {companions} />)),
        Dialog::Panes => {
            let layout = app.workspace().layout(app.screen());
            let open: Vec<Pane> = Pane::ALL.into_iter().filter(|&pane| layout.open(pane).is_some()).collect();
            ("Panes and theme", html!(<Panes {open} dark={app.screen().is_dark()} />))
        }
        Dialog::Open => (
            "Open",
            html! {
                <Open
                    text={app.opening().typed().clone()}
                    options={app.opening().options()}
                    preview={app.opening().preview().cloned()}
                    entries={app.library().entries()}
                    sets={listing(app.library().storage())}
                    deleted={app.library().deleted()}
                    standing={app.rights().is_saved.then(|| app.library().standing())}
                />
            },
        ),
        Dialog::Export => (
            "Export",
            html! {
                <Export
                    choice={exporting.choice()}
                    text={exporting.text().cloned()}
                    highlights={exporting.highlights()}
                    hidden={!app.rights().shows_results}
                    takes_chart={app.chart().map(|_| exporting.takes_chart())}
                    has_layers={study.exhibit().is_some_and(|exhibit| exhibit.layers.is_some())}
                />
            },
        ),
        Dialog::Print if study.exhibit().is_some() => (
            "Print a handout",
            html! {
                <>
                    <p class="muted">
                        { "The handout has the conjecture, this view’s pictures and the minor of the lit cycle." }
                    </p>
                    <div class="row">
                        <Button label="Print" class="primary" action={screen::Action::Print} />
                    </div>
                </>
            },
        ),
        Dialog::Print => (
            "Print a handout",
            html! {
                <Print
                    results={app.list().results().clone()}
                    selected={app.list().selected()}
                    printed={exporting.printed().clone()}
                    with_answers={exporting.prints_answers()}
                    hidden={!app.rights().shows_results}
                />
            },
        ),
        Dialog::Share => {
            let links = app.links();
            let share = html! {
                <Share
                    link={links.page()}
                    exercise={links.exercise()}
                    embedded={links.embed()}
                    is_lesson={app.context().lesson().is_some()}
                    shows_results={app.rights().shows_results}
                />
            };
            ("Share", share)
        }
    };
    html!(<DialogBox {title} is_menu={dialog == Dialog::Panes} {notices} {tip}>{ body }</DialogBox>)
}
