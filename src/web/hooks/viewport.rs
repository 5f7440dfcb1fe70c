//! Virtual scrolling: only the rows and columns in view are rendered.

use super::size::use_resize;
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

/// Browsers cap an element's size, so beyond this a pixel of scrolling stands for several.
const LARGEST: f64 = 4e6;
/// Up to this many cells, all are rendered, which suits screen readers and Find.
const FEW: u64 = 200;
const OVERSCAN: u64 = 1;

/// Cells of one size along one direction, after a fixed header.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Axis {
    pub count: u64,
    pub cell: f64,
    pub header: f64,
    /// The first and last cell to bring into view, whenever they change.
    pub reveal: Option<[u64; 2]>,
}

/// The scroll position and visible length along one direction.
#[derive(Clone, Copy, Default, PartialEq)]
struct View {
    offset: f64,
    length: f64,
}

impl Axis {
    fn total(self) -> f64 {
        self.count as f64 * self.cell + self.header
    }

    /// How many pixels of content one pixel of scrolling stands for.
    fn gearing(self, view: View) -> f64 {
        if self.total() > LARGEST { (self.total() - view.length) / (LARGEST - view.length) } else { 1.0 }
    }

    /// The cells to render, and where the first of them goes.
    fn window(self, view: View) -> (Range<u64>, f64) {
        if self.count == 0 {
            return (0..0, 0.0);
        }
        let offset = view.offset.min(self.total().min(LARGEST) - view.length).max(0.0);
        let content = offset * self.gearing(view);
        let first = ((content / self.cell) as u64).saturating_sub(OVERSCAN).min(self.count);
        let last = ((content + view.length) / self.cell) as u64 + OVERSCAN;
        (first..last.min(self.count), offset - (content - first as f64 * self.cell))
    }

    /// The nearest scroll position that shows the first cell to reveal, and the last too if there is room.
    fn offset_revealing(self, view: View) -> f64 {
        let Some([first, last]) = self.reveal else { return view.offset };
        let start = first as f64 * self.cell;
        let least = (last + 1) as f64 * self.cell + self.header - view.length;
        (view.offset * self.gearing(view)).max(least).min(start) / self.gearing(view)
    }
}

/// Down, and then across.
fn measure(element: &Element) -> [View; 2] {
    [
        View { offset: element.scroll_top().into(), length: element.client_height().into() },
        View { offset: element.scroll_left().into(), length: element.client_width().into() },
    ]
}

/// The part to render. The scrolling element takes `node` and `onscroll`, and holds [`Viewport::around`].
pub struct Viewport {
    pub node: NodeRef,
    pub onscroll: Callback<Event>,
    pub rows: Range<u64>,
    pub columns: Range<u64>,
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

/// `axes` run down and across. A list has no cells across.
#[hook]
pub fn use_viewport(axes: [Axis; 2]) -> Viewport {
    let node = use_node_ref();
    let views = use_state_eq(<[View; 2]>::default);
    let remeasure = {
        let node = node.clone();
        let views = views.setter();
        Callback::from(move |()| {
            if let Some(element) = node.cast::<Element>() {
                views.set(measure(&element));
            }
        })
    };
    use_resize(&node, remeasure.reform(|_| ()));
    {
        let node = node.clone();
        let remeasure = remeasure.clone();
        use_effect_with(axes.map(|axis| axis.reveal), move |_| {
            if let Some(element) = node.cast::<Element>() {
                let [down, across] = measure(&element);
                element
                    .scroll_to_with_x_and_y(axes[1].offset_revealing(across), axes[0].offset_revealing(down));
                remeasure.emit(());
            }
        });
    }
    // An entry of a list costs as much as ten cells of a matrix.
    let cells_in_row = if axes[1].count == 0 { 10 } else { axes[1].count };
    let few = axes[0].count * cells_in_row <= FEW;
    let along = |way: usize| if few { (0..axes[way].count, 0.0) } else { axes[way].window(views[way]) };
    let (rows, top) = along(0);
    let (columns, left) = along(1);
    let size = axes.map(|axis| axis.total().min(LARGEST));
    Viewport { node, onscroll: remeasure.reform(|_| ()), rows, columns, size, start: [top, left] }
}
