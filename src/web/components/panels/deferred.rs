use crate::graph::Point;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// In milliseconds.
const FRAME: u32 = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the first results are on their way.
    pub is_waiting: bool,
    /// Whether its children are too costly to render for the wait alone.
    #[prop_or_default]
    pub is_costly: bool,
    /// A change of size does not wait, since what is shown would be stretched.
    #[prop_or_default]
    pub size: Point,
    pub children: Html,
}

/// Lets the first results show before its children, which catch up a frame later.
pub struct Deferred {
    catching_up: Option<Timeout>,
}

impl Component for Deferred {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { catching_up: None }
    }

    fn changed(&mut self, context: &Context<Self>, before: &Props) -> bool {
        let link = context.link().clone();
        let props = context.props();
        if props.is_waiting {
            self.catching_up = None;
        } else if before.is_waiting {
            self.catching_up = Some(Timeout::new(FRAME, move || link.send_message(())));
        }
        props.size != before.size || (!(props.is_waiting && props.is_costly) && self.catching_up.is_none())
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.catching_up = None;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
