//! Solids in containers whose measures are all fixed.

use std::sync::{Arc, Weak, mpsc};

use phipack::{Control, Failure, Progress};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::common::fleets::{self, counts};
use crate::common::{list, loads, merged, number, numbers, run, solve, try_solve, value, violations_of, with};
use crate::support::{corners, ell_parts, polyhedron};

/// Its crate is a cube of side 2, of which it fills a third.
fn tetrahedra(quantity: u32) -> Value {
    polyhedron(json!({"vertices": [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]], "quantity": quantity}))
}

fn ids(result: &Value) -> Vec<&str> {
    loads(result).iter().map(|load| load["id"].as_str().unwrap()).collect()
}

fn reasons(result: &Value) -> Vec<&str> {
    list(&result["solution"]["unplaced"]).iter().map(|left| left["reason"].as_str().unwrap()).collect()
}

fn every_shape() -> Vec<Value> {
    vec![
        json!({"size": [4.2, 3.6, 3.4]}),
        json!({"size": [9, 4, 2.4]}),
        json!({"shape": "cylinder", "radius": 2.2, "height": 4}),
        json!({"shape": "sphere", "radius": 2.6}),
        json!({"shape": "ellipsoid", "semi_axes": [3.2, 2.5, 2.3]}),
        json!({"shape": "lens", "offset": 1, "radius": 3.3}),
        json!({"shape": "polyhedron", "vertices": corners([-1.0, -2.0, -1.5], [3.2, 1.6, 2.0]), "scalable": false}),
    ]
}

#[test]
fn a_rod_takes_the_cheaper_carton_just_when_it_fits_the_diagonal() {
    // The longest such rod that fits is 518.8647.
    for (length, cost) in [(501.0, 1.0), (518.86, 1.0), (518.87, 2.0)] {
        let cartons = json!([{"size": [500, 100, 100]}, {"size": [600, 100, 100], "cost": 2}]);
        let job = json!({"containers": cartons, "items": [{"size": [length, 1, 1], "rotation": "free"}]});
        assert_eq!(value(&solve(&job, 5)), cost, "{length}");
    }
}

#[test]
fn a_can_fits_a_tube_of_its_own_size() {
    let [tube, can] = [(); 2].map(|()| json!({"shape": "cylinder", "radius": 3, "height": 5}));
    let result = solve(&json!({"containers": [tube], "items": [merged(can, json!({"quantity": 2}))]}), 1);
    assert_eq!((counts(&result), &result["solution"]["optimal"]), (vec![1, 1], &json!(true)));
}

#[test]
fn pieces_that_nest_need_fewer_containers_of_any_shape_than_their_crates() {
    for container in every_shape() {
        let job = json!({"containers": [container], "items": [tetrahedra(5)]});
        let result = solve(&job, 12);
        assert_eq!((&result["objective"], counts(&result)), (&json!("min_cost"), vec![5]), "{job}");
    }
}

#[test]
fn a_load_changes_to_a_cheaper_container() {
    let containers =
        json!([{"id": "large", "size": [6, 4, 2], "cost": 3}, {"id": "small", "size": [3.6, 3.6, 3.6], "cost": 2}]);
    let job = json!({"containers": containers, "items": [tetrahedra(6)]});
    assert_eq!(ids(&solve(&job, 1)), ["large"]);
    let result = solve(&job, 20);
    assert_eq!((ids(&result), &result["stats"]["stopped_by"]), (vec!["small"], &json!("proven")));
}

#[test]
fn max_load_takes_what_is_worth_most_and_says_why_the_rest_is_left() {
    let cube = |side: f64, fields: Value| merged(json!({"size": [side, side, side], "rotation": "free"}), fields);
    let items = json!([
        merged(tetrahedra(4), json!({"value": 10})),
        cube(3.3, json!({"value": 25})),
        cube(3.5, json!({"value": 99})),
        cube(1.0, json!({"value": 99, "weight": 6})),
    ]);
    let job =
        json!({"objective": "max_load", "containers": [{"size": [3.4, 3.4, 3.4], "max_weight": 5}], "items": items});
    let result = solve(&job, 25);
    assert_eq!((value(&result), reasons(&result)), (40.0, vec!["no_room", "too_large", "too_heavy"]));
    assert_eq!(violations_of(&job, &with(result, "/solution/unplaced/1/reason", json!("no_room"))), ["wrong_reason"]);
}

#[test]
fn a_thousand_pieces_have_a_layout_at_the_first_start() {
    let job = json!({"containers": [{"size": [10, 10, 10]}], "items": [tetrahedra(1000)]});
    assert_eq!(counts(&solve(&job, 1)), [125; 8]);
}

#[test]
fn a_search_by_starts_is_reproducible() {
    let job = json!({"objective": "max_load", "containers": [{"size": [4, 4, 3]}], "items": [tetrahedra(20)]});
    let [one, other] = [(); 2].map(|()| solve(&job, 10));
    assert!(counts(&one)[0] > 4);
    assert_eq!(one["solution"], other["solution"]);
}

#[test]
fn a_loose_build_is_made_low() {
    let job = json!({"containers": [{"size": [6, 6, 20]}], "items": [tetrahedra(10)]});
    let result = run(&with(job, "/search/max_starts", json!(5)), &Control::new(2)).unwrap();
    // Crates would put one of them on top of nine.
    let heights = list(&loads(&result)[0]["placements"]).iter().map(|placed| number(&placed["position"][2]));
    assert!(heights.fold(0.0, f64::max) < 2.5);
}

#[test]
fn a_capped_height_is_reached_from_above_and_reported_as_the_last_side() {
    let job =
        |cap: f64| json!({"objective": "min_height", "containers": [{"size": [3, 3, cap]}], "items": [tetrahedra(4)]});
    let result = solve(&job(5.0), 5);
    assert!(value(&result) < 5.0);
    assert!((numbers(&loads(&result)[0]["size"])[2] - value(&result)).abs() < 1e-9);
    assert_eq!(violations_of(&job(value(&result) - 0.01), &result), ["too_high"]);
    assert_eq!(try_solve(&job(2.0), 2).err(), Some(Failure::NotFound));
    assert_eq!(try_solve(&with(job(2.0), "/items/0/quantity", json!(7)), 2).err(), Some(Failure::Impossible));
}

/// Crates need eight builds. Gives the result, and the progress at each gain and at the end.
fn watch_builds(max_starts: u64, cancel_below: f64) -> (Value, Vec<Progress>) {
    let search = json!({"max_starts": max_starts});
    let job = json!({"containers": [{"size": [4.2, 3.6, 3.4]}], "items": [tetrahedra(15)], "search": search});
    let (sender, gains) = mpsc::channel();
    let control = Arc::new_cyclic(|control: &Weak<Control>| {
        let control = control.clone();
        Control::new(1).on_improvement(move |outcome| {
            let control = control.upgrade().unwrap();
            sender.send(control.progress()).unwrap();
            if outcome.value() < cancel_below {
                control.cancel();
            }
        })
    });
    let result = run(&job, &control).unwrap();
    (result, gains.try_iter().chain([control.progress()]).collect())
}

#[test]
fn the_progress_of_builds_rises_as_their_cost_falls() {
    let (result, seen) = watch_builds(20, 0.0);
    let (first, last) = (seen[0], seen[seen.len() - 1]);
    assert!(seen.is_sorted_by(|one, next| one.best >= next.best && one.fraction <= next.fraction), "{seen:?}");
    assert!(first.fraction < 1.0 && first.best > last.best, "{seen:?}");
    assert_eq!((last.fraction, last.best, last.starts), (1.0, Some(value(&result)), 20));
}

#[test]
fn a_cancel_keeps_the_best_builds_so_far_with_every_piece() {
    let (result, _) = watch_builds(100_000, 8.0);
    assert!(value(&result) < 8.0 && result["stats"]["stopped_by"] == "cancelled", "{}", result["stats"]);
    assert!(counts(&result).len() > 1 && counts(&result).iter().sum::<usize>() == 15);
}

fn items() -> Vec<Value> {
    vec![
        merged(tetrahedra(1), json!({"scale": 0.8})),
        polyhedron(json!({"parts": ell_parts(), "rotation": "orthogonal"})),
        json!({"size": [4.4, 0.3, 0.3], "rotation": "free"}),
        json!({"size": [2, 1.5, 1], "rotation": "spin", "center_of_mass": [0.3, 0.5, 0.2]}),
        json!({"shape": "sphere", "radius": 0.9}),
        polyhedron(json!({"vertices": corners([5.0; 3], [6.0, 7.0, 6.5]), "rotation": "none"})),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 30, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..Default::default() })]

    #[test]
    fn solids_in_any_containers_under_any_rules(job in fleets::job(every_shape(), items())) {
        fleets::assert_valid_and_bounded(&job, 6);
    }
}
