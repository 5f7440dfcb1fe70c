use crate::app::subject::Subject;
use crate::web::components::subject::{SubjectParts, caption};
use crate::web::hooks::{use_look, use_size};
use std::rc::Rc;
use yew::prelude::*;

/// How much larger than the page's own type a part may be.
const GREATEST_SCALE: f64 = 1.7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Rc<Subject>,
    pub canvas: Html,
}

/// The subject, as large as fits.
#[component]
pub fn Wall(Props { subject, canvas }: &Props) -> Html {
    let node = use_node_ref();
    let room = use_size(&node);
    let greatest_scale = GREATEST_SCALE * use_look().scale;
    html! {
        <>
            <div ref={node} class="wall">
                if let Some(room) = room {
                    <SubjectParts subject={subject.clone()} {room} {greatest_scale} canvas={canvas.clone()} />
                }
            </div>
            { caption(subject) }
        </>
    }
}
