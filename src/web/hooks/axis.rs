//! The arithmetic of virtual scrolling along one direction.

use std::ops::Range;

/// Browsers cap an element's size, so beyond this a pixel of scrolling stands for several.
const LARGEST: f64 = 4e6;
const OVERSCAN: u64 = 1;

/// Cells of one size, after a fixed header.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Axis {
    pub count: u64,
    pub cell: f64,
    pub header: f64,
    /// The first and last cell to bring into view, whenever they change.
    pub reveal: Option<[u64; 2]>,
}

/// The scroll position and visible length.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct LabView {
    pub offset: f64,
    pub length: f64,
}

impl Axis {
    fn whole_cells_in(self, view: LabView) -> u64 {
        (((view.length - self.header) / self.cell) as u64).max(1)
    }

    /// How far the cells can move. Under a header it is a whole number of them, so that none ends half hidden.
    fn travel(self, view: LabView) -> f64 {
        if self.header == 0.0 {
            return (self.count as f64 * self.cell - view.length).max(0.0);
        }
        self.count.saturating_sub(self.whole_cells_in(view)) as f64 * self.cell
    }

    /// How many pixels of content one pixel of scrolling stands for.
    fn gearing(self, view: LabView) -> f64 {
        (self.travel(view) / LARGEST).max(1.0)
    }

    /// The length of the box that is scrolled.
    pub fn extent(self, view: LabView) -> f64 {
        let travel = self.travel(view);
        if travel > 0.0 {
            travel.min(LARGEST) + view.length
        } else {
            self.header + self.count as f64 * self.cell
        }
    }

    /// How far the cells have moved, counted in cells.
    fn moved(self, view: LabView) -> f64 {
        let moved = (view.offset * self.gearing(view)).clamp(0.0, self.travel(view)) / self.cell;
        if self.gearing(view) > 1.0 { moved.round() } else { moved }
    }

    pub fn visible(self, view: LabView) -> Range<u64> {
        let first = self.moved(view).round() as u64;
        first.min(self.count)..(first + self.whole_cells_in(view)).min(self.count)
    }

    /// The cells to render, and where the first of them goes.
    pub fn window(self, view: LabView) -> (Range<u64>, f64) {
        if self.count == 0 {
            return (0..0, 0.0);
        }
        let moved = self.moved(view);
        let first = (moved as u64).saturating_sub(OVERSCAN);
        let last = moved.ceil() as u64 + self.whole_cells_in(view) + 1 + OVERSCAN;
        let offset = view.offset.min(self.travel(view).min(LARGEST)).max(0.0);
        (first..last.min(self.count), offset - (moved - first as f64) * self.cell)
    }

    fn offset_of(self, first: u64, view: LabView) -> f64 {
        (first as f64 * self.cell).min(self.travel(view)) / self.gearing(view)
    }

    /// The nearest position at which no cell is partly under the header.
    pub fn offset_at_rest(self, view: LabView) -> f64 {
        let is_free = self.header == 0.0 || self.gearing(view) > 1.0;
        if is_free { view.offset } else { self.offset_of(self.visible(view).start, view) }
    }

    /// The nearest position that shows the first cell to reveal, and the last too if there is room.
    pub fn offset_revealing(self, view: LabView) -> f64 {
        let Some([first, last]) = self.reveal else { return self.offset_at_rest(view) };
        let least = (last + 1).saturating_sub(self.whole_cells_in(view));
        self.offset_of(self.visible(view).start.max(least).min(first), view)
    }

    pub fn offset_centred_on(self, cell: u64, view: LabView) -> f64 {
        self.offset_of(cell.saturating_sub(self.whole_cells_in(view) / 2), view)
    }
}
