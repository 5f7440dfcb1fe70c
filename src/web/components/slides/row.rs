use crate::app::Action::Slides;
use crate::app::slides::Action;
use crate::formats::slides::{Mode, Slide};
use crate::web::components::controls::{Button, Icon, IconButton, TextField};
use crate::web::components::dialogs::Thumbnail;
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use crate::web::typeset;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slide: Slide,
    pub at: usize,
    pub count: usize,
}

#[component]
pub fn SlideRow(Props { slide, at, count }: &Props) -> Html {
    let dispatch = use_dispatch();
    let (at, mode) = (*at, slide.mode);
    // The menu shows the slide's mode, also after a choice that was declined.
    let menu = use_node_ref();
    let shown = menu.clone();
    let show_mode = move |mode: Mode| {
        if let Some(menu) = shown.cast::<HtmlSelectElement>() {
            menu.set_selected_index(mode as i32);
        }
    };
    let after_render = show_mode.clone();
    use_effect(move || after_render(mode));
    let on_mode = dispatch.on(move |event: Event| {
        let chosen = Mode::named(&dom::value_of(&event)).unwrap_or(mode);
        show_mode(mode);
        Slides(Action::SetMode(at, chosen))
    });
    html! {
        <li class="slide-row" aria-label={format!("Slide {}", at + 1)}>
            <button type="button" class="picture" aria-label={format!("Show slide {}", at + 1)} onclick={dispatch.sending(Slides(Action::Show(at)))}>
                <Thumbnail drawing={slide.shared.drawing.clone()} walk={slide.shared.walk.clone()} width={150.0} />
            </button>
            <div>
                <TextField label="Title" value={slide.title.clone()} onchange={dispatch.on(move |title| Slides(Action::SetTitle(at, title)))} />
                <TextField label="Text" value={slide.text.clone()} onchange={dispatch.on(move |text| Slides(Action::SetText(at, text)))} />
                if slide.text.contains('$') {
                    <p class="muted">{typeset::line(&slide.text)}</p>
                }
                <div class="row">
                    <select ref={menu} aria-label="Results" onchange={on_mode}>
                        for (_, value, title) in Mode::ALL {
                            <option {value}>{title}</option>
                        }
                    </select>
                    <IconButton label="Move up" icon={Icon::Up} enabled={at > 0} action={Slides(Action::Swap(at, at.saturating_sub(1)))} />
                    <IconButton label="Move down" icon={Icon::Down} enabled={at + 1 < *count} action={Slides(Action::Swap(at, at + 1))} />
                    <Button label="Update" action={Slides(Action::Update(at))} />
                    <Button label="Duplicate" action={Slides(Action::Duplicate(at))} />
                    <IconButton label="Remove" icon={Icon::Bin} action={Slides(Action::Remove(at))} />
                </div>
            </div>
        </li>
    }
}
