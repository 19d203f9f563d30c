//! Small jobs that between them use every field which a release stores.

use serde_json::{Value, json};

/// With tolerances, stops and balance, and an item that is left out.
pub fn cartons() -> Value {
    json!({
        "objective": "min_cost",
        "units": {"length": "cm", "weight": "kg"},
        "containers": [{"id": "small", "size": [30, 20, 20], "cost": 2, "count": 4, "max_weight": 9, "tolerance": 0.5}],
        "items": [
            {"id": "book", "size": [14, 9, 4], "quantity": 6, "weight": 2, "value": 7, "max_top_load": 6, "stop": 2,
             "vertical_axes": [2], "tolerance": "1%", "placement_tolerance": 0.1},
            {"id": "vase", "size": [8, 8, 15], "weight": 1, "rotation": "upright", "stackable": false, "stop": 1},
            {"id": "oar", "size": [150, 10, 3], "weight": 1},
        ],
        "constraints": {"min_support": 0.7, "clearance": 0.1, "wall_clearance": 0.1, "balance": {"within": [12, 8, null]}},
        "search": {"max_starts": 20, "patience_s": 60, "seed": 3, "threads": 1, "method": "auto"},
    })
}

pub fn spheres() -> Value {
    json!({
        "containers": [{"shape": "sphere", "radius": null}],
        "items": [{"id": "a", "shape": "sphere", "radius": 1, "quantity": 4}, {"id": "b", "shape": "sphere", "radius": 2}],
        "constraints": {"pair_clearances": [{"items": ["a", "b"], "distance": 0.5}]},
    })
}

pub fn polyhedra() -> Value {
    let corners = json!([[0, 0, 0], [3, 0, 0], [0, 2, 0], [0, 0, 1]]);
    let mesh = json!({"vertices": corners, "faces": [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]});
    json!({
        "containers": [{"shape": "cylinder", "radius": 3, "height": null}],
        "items": [
            {"id": "mesh", "shape": "polyhedron", "mesh": mesh, "quantity": 3},
            {"id": "hull", "shape": "polyhedron", "vertices": corners, "scale": 0.5, "rotation": "spin"},
            {"id": "parts", "shape": "polyhedron", "parts": [corners, [[0, 0, 0], [-1, 0, 0], [0, 1, 0], [0, 0, 1]]]},
        ],
    })
}

/// With its fittings, the rules on where a piece lies, and drums that stand and lie.
pub fn van() -> Value {
    json!({
        "units": {"length": "cm", "weight": "kg"},
        "containers": [{
            "id": "van", "size": [330, 170, 180], "door": [160, 170], "max_weight": 1200, "tare": 2000, "max_pieces": 30,
            "obstacles": [{"position": [200, 0, 0], "size": [80, 20, 30], "bears": true, "weight": 5}],
            "axles": [{"at": -100, "max_load": 700, "min_load": 0}, {"at": 250, "max_load": 1100}],
        }],
        "items": [
            {"id": "oil", "shape": "cylinder", "radius": 29, "height": 88, "quantity": 2, "weight": 190, "on_floor": true, "stop": 2},
            {"id": "roll", "shape": "cylinder", "radius": 10, "height": 200, "weight": 20, "rotation": "orthogonal", "stop": 1},
            {"id": "tea", "name": "Чай", "metadata": {"lot": 7}, "size": [40, 30, 25], "quantity": 4, "weight": 6, "stop": 1,
             "max_layers": 2, "max_top_load": [5, 5, 30], "tags": ["light"], "carries": ["light"]},
        ],
        "constraints": {"stable": true, "level_within": 0.5, "max_weight_ratio": 4, "reach": 120},
    })
}

/// Two orders, with rates and the rules on what shares a carton.
pub fn orders() -> Value {
    let rates = json!({"divisor": 5000, "prices": [[2, 4.2], [10, 6.9]]});
    json!({
        "containers": [
            {"id": "S", "size": [20, 20, 10], "outer_size": [21, 21, 11], "tare": 0.2, "rates": rates},
            {"id": "cool", "size": [30, 20, 20], "cost": 9},
        ],
        "items": [
            {"id": "rice", "size": [10, 8, 5], "quantity": 2, "weight": 1, "tags": ["food"], "order": "A"},
            {"id": "bleach", "size": [8, 8, 18], "quantity": 2, "weight": 1, "order": "A"},
            {"id": "cheese", "size": [9, 9, 4], "weight": 0.5, "containers": ["cool"], "order": "B"},
        ],
        "constraints": {"apart": [["food", "bleach"]], "together": ["rice"], "limits": [{"tag": "bleach", "max_pieces": 1}]},
    })
}

/// Of presets, with a loose item and a warning that names pieces of the inner level.
pub fn two_levels() -> Value {
    json!({
        "containers": [{"preset": "20ft", "cost": 100}],
        "inner": {"containers": [{"preset": "epal-1", "max_height": 700, "overhang": [20, 0], "stackable": true}]},
        "items": [
            {"id": "foam", "size": [1220, 800, 200], "quantity": 2, "weight": 2, "on_floor": true, "rotation": "upright"},
            {"id": "tiles", "size": [600, 800, 400], "quantity": 4, "weight": 90, "rotation": "upright"},
            {"id": "ladder", "size": [3000, 400, 150], "weight": 12, "loose": true},
        ],
    })
}

/// The plate can lie only on the post, so the defaults by which a load stands are given up.
pub fn unstable() -> Value {
    json!({
        "containers": [{"size": [100, 10, null]}],
        "items": [
            {"id": "plate", "size": [100, 10, 1], "rotation": "none", "stackable": false},
            {"id": "post", "size": [2, 10, 5], "rotation": "none"},
        ],
    })
}

/// Round shapes among freely turning boxes, in two kinds of container.
pub fn mixed_builds() -> Value {
    json!({
        "objective": "max_load",
        "containers": [{"size": [5, 4, 3]}, {"shape": "cylinder", "radius": 2, "height": 3}],
        "items": [
            {"shape": "sphere", "radius": 1, "quantity": 2},
            {"shape": "ellipsoid", "semi_axes": [1.5, 1, 0.5], "rotation": "free"},
            {"shape": "cylinder", "radius": 1, "height": 2, "rotation": "free", "quantity": 2},
            {"size": [3, 2, 1], "rotation": "spin", "quantity": 2},
        ],
    })
}

/// Their result is large enough to be stored packed.
pub fn many_cubes() -> Value {
    json!({"containers": [{"size": [6, 6, 6]}], "items": [{"id": "cube", "size": [1, 1, 1], "quantity": 216}]})
}
