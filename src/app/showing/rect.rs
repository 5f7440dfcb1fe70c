use crate::graph::Point;

/// A box of the stage, in pixels from its top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub corner: Point,
    pub size: Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Left,
    Right,
    Top,
    Bottom,
}

impl Side {
    /// Whether a box on this side stands beside the rest, and not above or below it.
    pub fn is_beside(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
            Self::Top => Self::Bottom,
            Self::Bottom => Self::Top,
        }
    }

    /// The unit vector from this side into the box.
    pub fn inwards(self) -> Point {
        match self {
            Self::Left => Point::new(1.0, 0.0),
            Self::Right => Point::new(-1.0, 0.0),
            Self::Top => Point::new(0.0, 1.0),
            Self::Bottom => Point::new(0.0, -1.0),
        }
    }
}

impl Rect {
    /// How far it reaches in from a side.
    pub fn depth(self, side: Side) -> f64 {
        if side.is_beside() { self.size.x } else { self.size.y }
    }

    /// Cuts a strip off one side, and returns it.
    pub fn cut(&mut self, side: Side, depth: f64) -> Self {
        let depth = depth.round().min(self.depth(side)).max(0.0);
        let axis = if side.is_beside() { Point::new(1.0, 0.0) } else { Point::new(0.0, 1.0) };
        let mut strip = Self { corner: self.corner, size: self.size + axis * (depth - self.depth(side)) };
        self.size = self.size - axis * depth;
        match side {
            Side::Left | Side::Top => self.corner = self.corner + axis * depth,
            Side::Right | Side::Bottom => strip.corner = strip.corner + axis * self.depth(side),
        }
        strip
    }
}
