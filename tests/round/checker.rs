//! The checker finds each way in which a layout can be wrong.

use serde_json::{Value, json};

use crate::common::{parse, with};
use crate::jobs::{ellipsoid, job, sphere};

/// Of two pieces of the item "a", in a container with these measures.
fn violations(job: &Value, measures: &Value, positions: [[f64; 3]; 2]) -> Vec<String> {
    let placements = positions.map(|position| json!({"item": "a", "position": position}));
    let load = with(with(measures.clone(), "/id", json!("0")), "/placements", json!(placements));
    let verdict = parse(job).verify(json!({"solution": {"containers": [load]}}).to_string().as_bytes()).unwrap();
    verdict.violations.iter().map(|violation| violation.code.to_string()).collect()
}

#[test]
fn spheres_may_touch_but_break_no_rule() {
    let tube = job(json!({"shape": "cylinder", "radius": 2}), [sphere("a", 1.0, 2)]);
    let (measures, touching) = (json!({"radius": 2, "height": 2}), [[-1.0, 0.0, 1.0], [1.0, 0.0, 1.0]]);
    assert!(violations(&tube, &measures, touching).is_empty());
    for (second, expected) in [
        ([0.999_999, 0.0, 1.0], "overlap"),
        ([1.0, 0.01, 1.0], "outside_container"),
        ([1.0, 0.0, 1.000_001], "outside_container"),
    ] {
        assert_eq!(violations(&tube, &measures, [touching[0], second]), [expected]);
    }
    assert_eq!(violations(&tube, &json!({"radius": 2.1, "height": 2}), touching), ["wrong_size"]);
    for (rules, expected) in [
        (json!({"clearance": 0.01}), "too_close"),
        (json!({"pair_clearances": [{"items": ["a", "a"], "distance": 0.01}]}), "too_close"),
        (json!({"balance": {"within": [0.1, null, null], "offset": [0.2, 0, 0]}}), "out_of_balance"),
    ] {
        assert_eq!(violations(&with(tube.clone(), "/constraints", rules), &measures, touching), [expected]);
    }
}

#[test]
fn ellipsoids_are_judged_by_their_own_shape() {
    let pod = job(json!({"shape": "ellipsoid"}), [ellipsoid("a", [3.0, 1.0, 1.0], 2)]);
    let measures = json!({"semi_axes": [6, 2, 2]});
    let beside = |factor: f64| [[-1.8, -0.8, 0.0], [1.8 * factor, 0.8 * factor, 0.0]];
    assert!(violations(&pod, &measures, beside(1.0)).is_empty());
    assert_eq!(violations(&pod, &measures, beside(0.9999)), ["overlap"]);
    assert_eq!(violations(&pod, &measures, beside(1.0001)), ["outside_container"]);
}

#[test]
fn a_vast_free_side_excuses_no_overlap() {
    let free = job(json!({"size": [null, null, null]}), [sphere("a", 1.0, 2)]);
    let judge = |width: f64, x: f64| violations(&free, &json!({"size": [1e11, width, 2]}), [[1.0; 3], [x, 1.0, 1.0]]);
    assert!(judge(2.0, 3.0).is_empty());
    assert_eq!(judge(2.0, 2.0), ["overlap"]);
    assert_eq!(judge(1e-9, 3.0), ["outside_container"; 2]);
}
