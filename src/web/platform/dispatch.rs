use crate::app::Action;
use yew::Callback;

/// The way into the app, for components, listeners and timers.
#[derive(Clone, PartialEq)]
pub struct Dispatch(pub(super) Callback<Action>);

impl Dispatch {
    pub fn send(&self, action: impl Into<Action>) {
        self.0.emit(action.into());
    }

    /// A handler that sends the action which `read` makes of its event.
    pub fn on<E, A: Into<Action>>(&self, read: impl Fn(E) -> A + 'static) -> Callback<E> {
        let dispatch = self.clone();
        Callback::from(move |event| dispatch.send(read(event)))
    }

    /// A handler that always sends the same action.
    pub fn sending<E>(&self, action: impl Into<Action>) -> Callback<E> {
        let action = action.into();
        self.on(move |_| action.clone())
    }
}
