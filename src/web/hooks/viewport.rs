//! Virtual scrolling: only the rows and columns in view are rendered.

use super::axis::{Axis, LabView};
use super::size::use_resize;
use gloo::timers::callback::Timeout;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// Up to this many cells, all are rendered, which suits screen readers and Find.
const FEW: u64 = 200;
/// Scrolling is taken to have stopped after this many milliseconds.
const REST: u32 = 120;

/// What outlasts a scroller, so that it is found as it was left. Arrays run down and then across.
#[derive(Default)]
struct Memory {
    views: [LabView; 2],
    /// What was last brought into view.
    revealed: [Option<[u64; 2]>; 2],
    /// The cell that the user asked to go to.
    destination: Option<[u64; 2]>,
    /// Whether the element has yet to be scrolled to `views`. A render may be overtaken before its effect runs.
    is_due: bool,
}

fn memory_of(name: &'static str) -> Rc<RefCell<Memory>> {
    thread_local!(static MEMORIES: RefCell<BTreeMap<&'static str, Rc<RefCell<Memory>>>> = RefCell::default());
    MEMORIES.with_borrow_mut(|memories| memories.entry(name).or_default().clone())
}

fn measure(element: &Element) -> [LabView; 2] {
    [
        LabView { offset: element.scroll_top().into(), length: element.client_height().into() },
        LabView { offset: element.scroll_left().into(), length: element.client_width().into() },
    ]
}

fn scroll(element: &Element, [top, left]: [f64; 2]) {
    element.scroll_to_with_x_and_y(left, top);
}

/// The part to render. The scrolling element takes `node` and `onscroll`, and holds [`Viewport::around`].
pub struct Viewport {
    pub node: NodeRef,
    pub onscroll: Callback<Event>,
    /// Puts a cell in the middle, after the next render.
    pub go_to: Callback<[u64; 2]>,
    pub rows: Range<u64>,
    pub columns: Range<u64>,
    /// The rows and the columns that are whole in view.
    pub visible: [Range<u64>; 2],
    size: [f64; 2],
    start: [f64; 2],
}

impl Viewport {
    /// The rendered cells, at their place in a box of the full size.
    pub fn around(&self, cells: Html) -> Html {
        let [height, width] = self.size.map(|pixels| pixels as i64);
        let [top, left] = self.start.map(|pixels| pixels as i64);
        let width = if width > 0 { format!("width:{width}px") } else { String::new() };
        html! {
            <div class="extent" role="presentation" style={format!("height:{height}px;{width}")}>
                <div class="window" role="presentation" style={format!("top:{top}px;left:{left}px")}>{cells}</div>
            </div>
        }
    }
}

impl Memory {
    /// Takes a measurement, and returns whether it is news. A resize keeps in view what was revealed.
    fn see(&mut self, mut views: [LabView; 2], axes: [Axis; 2]) -> bool {
        if self.is_due {
            for (measured, aimed) in views.iter_mut().zip(self.views) {
                measured.offset = aimed.offset;
            }
        }
        let before = std::mem::replace(&mut self.views, views);
        for way in 0..2 {
            // At the end of a list, the last cell is whole in view though the first is not.
            let visible = axes[way].visible(before[way]);
            let was_in_view =
                self.revealed[way].is_some_and(|[first, _]| (visible.start..=visible.end).contains(&first));
            if was_in_view && before[way].length != views[way].length {
                self.revealed[way] = None;
            }
        }
        before != views
    }

    /// Moves to what has been asked for, once the scroller has been measured.
    fn aim(&mut self, axes: [Axis; 2]) {
        let wanted = axes.map(|axis| axis.reveal);
        if self.views[0].length == 0.0 || (self.revealed == wanted && self.destination.is_none()) {
            return;
        }
        let destination = self.destination.take();
        for (way, view) in self.views.iter_mut().enumerate() {
            let offset = match destination {
                Some(cell) => axes[way].offset_centred_on(cell[way], *view),
                None => axes[way].offset_revealing(*view),
            };
            // Scrolling makes the browser lay the page out at once, even to the same place.
            self.is_due |= offset != view.offset;
            view.offset = offset;
        }
        self.revealed = wanted;
    }
}

/// `axes` run down and across; a list has no cells across. Each `name` keeps its own position.
#[hook]
pub fn use_viewport(name: &'static str, axes: [Axis; 2]) -> Viewport {
    let node = use_node_ref();
    let memory = memory_of(name);
    let render = use_force_update();
    let resting = use_mut_ref(|| None::<Timeout>);
    let remeasure = {
        let (node, memory, render) = (node.clone(), memory.clone(), render.clone());
        Callback::from(move |()| {
            let Some(views) = node.cast::<Element>().map(|element| measure(&element)) else { return };
            if memory.borrow_mut().see(views, axes) {
                render.force_update();
            }
        })
    };
    use_resize(&node, remeasure.reform(|_| ()));

    memory.borrow_mut().aim(axes);
    let views = memory.borrow().views;
    let shown_for = use_mut_ref(|| None);
    memory.borrow_mut().is_due |= shown_for.replace(Some(name)) != Some(name);
    let aimed = memory.clone();
    let scroller = node.clone();
    use_effect(move || {
        if let Some(element) = scroller.cast()
            && std::mem::take(&mut aimed.borrow_mut().is_due)
        {
            scroll(&element, views.map(|view| view.offset));
        }
    });

    let scroller = node.clone();
    let onscroll = Callback::from(move |_| {
        remeasure.emit(());
        let Some(element) = scroller.cast::<Element>() else { return };
        let come_to_rest = move || {
            let [down, across] = measure(&element);
            scroll(&element, [axes[0].offset_at_rest(down), axes[1].offset_at_rest(across)]);
        };
        resting.replace((axes[0].header > 0.0).then(|| Timeout::new(REST, come_to_rest)));
    });
    let go_to = Callback::from(move |cell| {
        memory.borrow_mut().destination = Some(cell);
        render.force_update();
    });

    // An entry of a list costs as much as ten cells of a matrix.
    let cells_in_row = if axes[1].count == 0 { 10 } else { axes[1].count };
    let few = axes[0].count * cells_in_row <= FEW;
    let along = |way: usize| if few { (0..axes[way].count, 0.0) } else { axes[way].window(views[way]) };
    let (rows, top) = along(0);
    let (columns, left) = along(1);
    let visible = [0, 1].map(|way| axes[way].visible(views[way]));
    let size = [0, 1].map(|way| axes[way].extent(views[way]));
    Viewport { node, onscroll, go_to, rows, columns, visible, size, start: [top, left] }
}
