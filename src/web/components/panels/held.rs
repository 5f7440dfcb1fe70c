use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// In milliseconds.
const FRAME: u32 = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub is_held: bool,
    pub children: Html,
}

/// Ignores changes to its children while it is held, and catches up a frame after the rest of the page.
pub struct Held {
    catching_up: Option<Timeout>,
}

impl Component for Held {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { catching_up: None }
    }

    fn changed(&mut self, context: &Context<Self>, before: &Props) -> bool {
        let link = context.link().clone();
        if context.props().is_held {
            self.catching_up = None;
        } else if before.is_held {
            self.catching_up = Some(Timeout::new(FRAME, move || link.send_message(())));
        }
        !context.props().is_held && self.catching_up.is_none()
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.catching_up = None;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
