//! Each rule holds, judged here from the positions alone, and costs no more room than it must.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::common::{loads, number, numbers, placements, solve, value, with};
use crate::jobs::{assert_close, centres_of, cube, ellipsoid, job, sphere};

fn least_distance(result: &Value, one: &str, other: &str) -> f64 {
    let others = centres_of(result, other);
    let distance =
        |one: &[f64], other: &[f64]| (0..3).map(|axis| (one[axis] - other[axis]).powi(2)).sum::<f64>().sqrt();
    let mut least = f64::INFINITY;
    for centre in centres_of(result, one) {
        least = others.iter().filter(|&it| *it != centre).map(|it| distance(it, &centre)).fold(least, f64::min);
    }
    least
}

#[test]
fn spheres_that_fit_a_tube_exactly_are_stacked_in_it() {
    assert_close(value(&solve(&job(json!({"size": [0.6, 0.6, null]}), [sphere("a", 0.3, 7)]), 10)), 4.2);
    let tube = json!({"shape": "cylinder", "radius": 1});
    assert_close(value(&solve(&job(tube, [sphere("a", 1.0, 7)]), 10)), 14.0 * PI);
}

#[test]
fn a_cylinder_of_fixed_height_finds_its_radius() {
    let result = solve(&job(json!({"shape": "cylinder", "height": 2}), [sphere("a", 1.0, 7)]), 40);
    assert_close(number(&loads(&result)[0]["radius"]), 3.0);
    assert_eq!(loads(&result)[0]["height"], 2.0);
}

#[test]
fn clearances_are_kept_between_spheres_and_to_the_walls() {
    let rules = json!({"clearance": 0.5, "wall_clearance": 0.25});
    let result = solve(&with(job(cube(), [sphere("a", 1.0, 8)]), "/constraints", rules), 40);
    assert_close(value(&result).cbrt(), 5.0);
    assert_close(least_distance(&result, "a", "a"), 2.5);
}

#[test]
fn an_item_has_a_wall_clearance_of_its_own() {
    let shy = with(sphere("shy", 1.0, 1), "/wall_clearance", json!(4));
    let result = solve(&job(json!({"shape": "sphere"}), [shy, sphere("a", 1.0, 20)]), 40);
    assert_close(number(&loads(&result)[0]["radius"]), 5.0);
    assert!(centres_of(&result, "shy")[0].iter().all(|at| at.abs() < 1e-5));
}

#[test]
fn a_pair_clearance_overrides_the_usual_one_either_way() {
    let pairs = json!([{"items": ["b", "a"], "distance": 5}, {"items": ["a", "a"], "distance": 0}]);
    let tube = job(json!({"size": [2, 2, null]}), [sphere("a", 1.0, 3), sphere("b", 1.0, 2)]);
    let result = solve(&with(tube, "/constraints", json!({"clearance": 1, "pair_clearances": pairs})), 60);
    assert_close(value(&result), 16.0);
    for (one, other, distance) in [("a", "a", 2.0), ("a", "b", 7.0), ("b", "b", 3.0)] {
        assert_close(least_distance(&result, one, other), distance);
    }
}

#[test]
fn the_centre_of_mass_is_held_where_the_job_wants_it() {
    let heavy = with(sphere("heavy", 1.0, 1), "/weight", json!(9));
    let load = job(json!({"size": [6, 6, null]}), [heavy, sphere("light", 1.0, 11)]);
    let balance = json!({"within": [0, 0, null], "offset": [1, -0.5, 0]});
    let result = solve(&with(load, "/constraints/balance", balance), 20);
    for (axis, expected) in [(0, 4.0), (1, 2.5)] {
        let sum = |item| centres_of(&result, item).iter().map(|centre| centre[axis]).sum::<f64>();
        assert_close((9.0 * sum("heavy") + sum("light")) / 20.0, expected);
    }
    assert!(value(&result) < 5.0);
}

#[test]
fn ellipsoids_typed_to_three_digits_stay_valid() {
    let items = [ellipsoid("a", [3.0, 1.0, 0.5], 3), ellipsoid("b", [1.0, 0.333, 0.167], 12)];
    for container in [json!({"size": [null, null, null]}), json!({"shape": "ellipsoid"})] {
        assert_eq!(placements(&solve(&job(container, items.clone()), 10)).len(), 15);
    }
}

#[test]
fn a_free_ellipsoid_takes_the_proportions_of_its_items() {
    let result = solve(&job(json!({"shape": "ellipsoid"}), [ellipsoid("a", [4.0, 2.0, 1.0], 13)]), 60);
    for (found, expected) in numbers(&loads(&result)[0]["semi_axes"]).into_iter().zip([12.0, 6.0, 3.0]) {
        assert_close(found, expected);
    }
}
