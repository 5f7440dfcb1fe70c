use crate::app::scene::Dialog;
use crate::app::screen::{Action, Pointer};
use crate::app::{self, slides};
use crate::web::components::controls::{Button, Toggle};
use crate::web::components::qr_code::QrCode;
use crate::web::platform::dom;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use yew::prelude::*;

/// How long the buttons stay after the mouse has moved, in milliseconds.
const LINGER: u32 = 2500;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The count, which is always in view.
    pub status: Html,
    /// Steps through the slides or the results.
    pub pager: Html,
    pub is_hidden: bool,
    pub is_exploring: bool,
    pub pointer: Option<Pointer>,
    pub has_slides: bool,
    /// The slide to turn to, if there are slides and none is showing.
    pub waiting_slide: Option<usize>,
    /// Present while its QR code is shown.
    pub link: Option<String>,
}

#[hook]
fn use_is_mouse_moving() -> bool {
    let is_moving = use_state_eq(|| true);
    let set = is_moving.setter();
    use_effect_with((), move |()| {
        let resting = set.clone();
        let rest_later = move || {
            let resting = resting.clone();
            Timeout::new(LINGER, move || resting.set(false))
        };
        let timer = std::cell::RefCell::new(rest_later());
        let listener = dom::intercept(&document(), "pointermove", move |_| {
            set.set(true);
            drop(timer.replace(rest_later()));
        });
        move || drop(listener)
    });
    *is_moving
}

/// The controls of Present. With a mouse, they show only when it moves or the keyboard reaches them.
#[component]
pub fn PresenterBar(
    Props { status, pager, is_hidden, is_exploring, pointer, has_slides, waiting_slide, link }: &Props,
) -> Html {
    let is_awake = use_is_mouse_moving() && pointer.is_none();
    let prepare = app::Action::All(vec![Action::Present(false).into(), Action::Show(Dialog::Slides).into()]);
    html! {
        <div class="presenter">
            { status.clone() }
            <div class={classes!("row", is_awake.then_some("awake"))} role="group" aria-label="Presenting">
                { pager.clone() }
                if let Some(at) = *waiting_slide {
                    <Button label="Show the slides" action={app::Action::Slides(slides::Action::Show(at))} />
                }
                if !has_slides {
                    <Button label="Prepare slides" action={prepare} />
                }
                if *is_hidden { <Button label="Reveal the results" action={app::context::Action::Reveal} /> }
                for (label, tool) in [("Laser", Pointer::Laser), ("Pen", Pointer::Pen)] {
                    <Toggle {label} pressed={*pointer == Some(tool)} action={Action::TogglePointer(tool)} />
                }
                <Toggle
                    label="Draw and explore"
                    pressed={*is_exploring}
                    action={Action::Explore(!is_exploring)}
                />
                <Toggle label="QR code" pressed={link.is_some()} action={Action::ToggleQrCode} />
                <Button label="Leave" action={Action::Present(false)} />
            </div>
            if let Some(link) = link { <div class="qr-card"><QrCode link={link.clone()} /></div> }
        </div>
    }
}
