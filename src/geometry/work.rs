//! What each step of hulls, covers and nesting costs, in units of about a nanosecond. A name says what is paid for,
//! once each time. Callers are asked whether to go on by these counts, and may set a limit on them.

pub mod hull {
    pub const POINT_MEASURED: usize = 3;
    /// For finding the face that it is above.
    pub const POINT_ASSIGNED: usize = 30;
    pub const FACE: usize = 120;
    pub const TRIANGLE_JOINED: usize = 80;
    pub const NEIGHBOR_OF_VERTEX: usize = 50;
}

pub mod plane {
    pub const HEIGHT: usize = 2;
}

/// Making a hull plainer, or boxing it.
pub mod simplify {
    pub const FACE_PER_EDGE: usize = 2;
    pub const EDGE: usize = 700;
    pub const VERTEX_BOXED: usize = 3000;
}

pub mod union {
    pub const BOUNDS_COMPARED: usize = 5;
}

/// Making a mesh ready to be covered, and asking whether it holds a point.
pub mod solid {
    pub const TRIANGLE_CENTERED: usize = 20;
    pub const TRIANGLE_WEIGHED: usize = 25;
    pub const TRIANGLE_SORTED: usize = 80;
    pub const RUN_TRIED: usize = 2;
    pub const TRIANGLE_TRIED: usize = 5;
}

/// Choosing planes, and cutting a mesh by them.
pub mod cut {
    pub const TRIANGLE_PROBED: usize = 12;
    pub const SCOUT: usize = 100;
    pub const PLANE_SCOUTED: usize = 2;
    pub const PROBE_SIDED: usize = 2;
    pub const POINT_CLEARED: usize = 3;
    pub const TRIANGLE_SPLIT: usize = 25;
    pub const CORNER_LISTED: usize = 3;
    pub const BRIDGE: usize = 4;
}

/// Measuring a mesh and its hollows along parallel lines.
pub mod lines {
    pub const TRIANGLE_SHADOWED: usize = 10;
    pub const TRIANGLE_CROSSED: usize = 40;
    pub const CROSSING: usize = 60;
    pub const LINE: usize = 3;
    pub const CLIPPING_PLANE: usize = 15;
    pub const STRETCH_JUDGED: usize = 300;
}

pub mod nesting {
    pub const TRIANGLE: usize = 60;
    pub const PAIR_OF_PARTS: usize = 100;
    pub const HULL_POINT: usize = 400;
}
