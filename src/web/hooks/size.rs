//! The size of an element, as the browser lays it out.

use crate::graph::Point;
use crate::web::platform::dom;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Calls `on_resize` with the size of `node`, before it is first painted and whenever it changes.
#[hook]
pub fn use_resize(node: &NodeRef, on_resize: Callback<Point>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_resize);
    use_effect_with(node.clone(), move |node| {
        let watching = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = Closure::<dyn Fn()>::new(move || {
                let on_resize = latest.borrow().clone();
                on_resize.emit(dom::size_of(&measured));
            });
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        });
        move || {
            if let Some((observer, _measure)) = watching {
                observer.disconnect();
            }
        }
    });
}

/// `None` until `node` has been laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Point> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_resize(node, Callback::from(move |measured| setter.set(Some(measured))));
    *size
}
