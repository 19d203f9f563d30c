//! Builds jobs, and reads their results.

use serde_json::{Value, json};

use crate::common::{number, numbers, placements};

pub fn sphere(id: &str, radius: f64, quantity: u32) -> Value {
    json!({"id": id, "shape": "sphere", "radius": radius, "quantity": quantity, "weight": radius.powi(3)})
}

pub fn ellipsoid(id: &str, semi_axes: [f64; 3], quantity: u32) -> Value {
    json!({"id": id, "shape": "ellipsoid", "semi_axes": semi_axes, "quantity": quantity})
}

pub fn job(container: Value, items: impl IntoIterator<Item = Value>) -> Value {
    json!({"containers": [container], "items": Value::from_iter(items)})
}

pub fn cube() -> Value {
    json!({"size": [1, 1, 1], "scalable": true})
}

pub fn density(result: &Value) -> f64 {
    number(&result["solution"]["density"])
}

pub fn centres_of(result: &Value, item: &str) -> Vec<Vec<f64>> {
    placements(result).iter().filter(|placed| placed["item"] == item).map(|it| numbers(&it["position"])).collect()
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-6 * expected.abs(), "{found} is not {expected}");
}
