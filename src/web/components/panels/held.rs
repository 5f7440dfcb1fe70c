use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub is_held: bool,
    pub children: Html,
}

/// Ignores changes to its children while it is held, for what would otherwise be built twice in a few frames.
pub struct Held;

impl Component for Held {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        !context.props().is_held
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
