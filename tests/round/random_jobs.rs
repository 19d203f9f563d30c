//! Any mix of containers and rules gives a valid layout, and a bound that holds.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::common::{number, solve, value, with};
use crate::jobs::{cube, ellipsoid, job, sphere};

/// Each has room for the widest piece with its clearance.
fn container() -> impl Strategy<Value = Value> {
    (6.0..12.0).prop_flat_map(|width: f64| {
        prop::sample::select(vec![
            json!({"size": [null, null, null]}),
            json!({"size": [width, 7, null]}),
            json!({"size": [null, width, null]}),
            json!({"size": [1, 2, width], "scalable": true}),
            json!({"shape": "sphere"}),
            json!({"shape": "cylinder"}),
            json!({"shape": "cylinder", "radius": width / 2.0}),
            json!({"shape": "cylinder", "height": width}),
            json!({"shape": "cylinder", "radius": 2, "height": width, "scalable": true}),
        ])
    })
}

fn balance() -> impl Strategy<Value = Option<Value>> {
    let within = prop::array::uniform3(prop::sample::select(vec![None, Some(0.0), Some(0.1)]));
    let offset = prop::array::uniform3(-0.25..0.25);
    prop::option::of((within, offset).prop_map(|(within, offset)| json!({"within": within, "offset": offset})))
}

fn distance(most: f64) -> impl Strategy<Value = Option<f64>> {
    prop::option::of(0.0..most)
}

fn assert_bounded(job: &Value) {
    let result = solve(job, 6);
    let bound = number(&result["solution"]["bound"]);
    assert!(0.0 < bound && bound <= value(&result), "{job}");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn spheres_under_any_rules(
        container in container(),
        sizes in prop::collection::vec((0.2..2.0, 1..9_u32, distance(0.5)), 1..5),
        (clearance, wall_clearance, pair) in (distance(0.5), distance(0.5), distance(4.0)),
        balance in balance(),
    ) {
        let items = sizes.iter().enumerate().map(|(index, &(radius, quantity, margin))| {
            with(sphere(&index.to_string(), radius, quantity), "/wall_clearance", json!(margin))
        });
        let pairs = pair.map(|distance| json!([{"items": ["0", (sizes.len() - 1).to_string()], "distance": distance}]));
        let rules = json!({"clearance": clearance, "wall_clearance": wall_clearance, "pair_clearances": pairs, "balance": balance});
        assert_bounded(&with(job(container, items), "/constraints", rules));
    }

    #[test]
    fn ellipsoids_of_any_proportions(
        proportions in prop::array::uniform3(0.1..10.0_f64),
        sizes in prop::collection::vec((0.2..2.0_f64, 1..9_u32), 1..5),
        container in 0..3_usize,
        balance in balance(),
    ) {
        let items = sizes.iter().enumerate().map(|(index, &(size, quantity))| {
            with(ellipsoid(&index.to_string(), proportions.map(|it| it * size), quantity), "/weight", json!(size))
        });
        let containers = [cube(), json!({"size": [null, 4.0 * proportions[1] + 1.0, null]}), json!({"shape": "ellipsoid"})];
        assert_bounded(&with(job(containers[container].clone(), items), "/constraints/balance", json!(balance)));
    }
}
