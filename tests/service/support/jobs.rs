//! Jobs to submit.

use serde_json::{Value, json};

/// Eight cubes that make a cube of side 2, which is proven best at once.
pub fn quick() -> Value {
    json!({"containers": [{"size": [2, 2, null]}], "items": [{"id": "cube", "size": [1, 1, 1], "quantity": 8}]})
}

/// Forty different boxes, whose search outlasts any test.
pub fn endless() -> Value {
    let item = |index: u32| {
        let size = [101 + index * 37 % 211, 83 + index * 53 % 173, 61 + index * 71 % 157];
        json!({"size": size, "tolerance": [1, 2, 1 + index % 7]})
    };
    json!({
        "containers": [{"size": [701, 593, null]}],
        "items": (0..40).map(item).collect::<Vec<_>>(),
        "search": {"time_limit_s": 3600, "threads": 1},
    })
}

/// One box that either lies low and uncertain (h = 10 ± 2), or stands tall and exact (h = 20 ± 0).
pub fn two_point_front() -> Value {
    json!({
        "containers": [{"size": [30, 30, null]}],
        "items": [{"size": [20, 20, 10], "tolerance": [0, 0, 2]}],
        "search": {"max_starts": 200, "threads": 1},
    })
}

/// Each box fits under the cap, and so does their volume, but no layout of both does.
pub fn hopeless() -> Value {
    json!({
        "objective": "min_height",
        "containers": [{"size": [3, 3, 3]}],
        "items": [{"size": [2, 2, 2], "quantity": 2}],
        "search": {"max_starts": 20, "threads": 1},
    })
}

/// Three tetrahedra in two builds, each of which must come apart.
pub fn separable_builds() -> Value {
    let vertices = [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]];
    json!({
        "containers": [{"size": [4, 2, 2]}],
        "items": [{"shape": "polyhedron", "vertices": vertices, "quantity": 3}],
        "constraints": {"separable": true},
        "search": {"max_starts": 1, "threads": 1},
    })
}

/// The job with one more field.
pub fn with(mut job: Value, field: &str, value: impl Into<Value>) -> Value {
    job[field] = value.into();
    job
}
