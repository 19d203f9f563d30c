//! Two levels: items in cartons or on pallets, and those in containers.

use phipack::{Control, Failure, Job};
use proptest::prelude::{ProptestConfig, any, proptest};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::common::{example, faults_of, list, loads, merged, number, numbers, placements, run, solve};
use crate::common::{value, violations_of, with};
use crate::random_jobs;

fn inner(result: &Value) -> &[Value] {
    list(&result["solution"]["inner"])
}

fn cartons(id: &str, quantity: u32, fields: Value) -> Value {
    merged(json!({"id": id, "size": [400, 300, 250], "quantity": quantity, "weight": 6, "rotation": "upright"}), fields)
}

/// The container has room for 11 pallets, and a pallet for 6 layers of 8.
fn on_pallets(items: &[Value]) -> Value {
    let pallet =
        json!({"id": "pallet", "size": [1200, 800, 1500], "deck": 144, "stackable": true, "tare": 25, "cost": 1});
    json!({"containers": [{"id": "box", "size": [5898, 2350, 2392], "cost": 100}], "inner": {"containers": [pallet]}, "items": items})
}

/// The van has room for 2 pallets, and a pallet for 3 layers of 2. A pallet of 2 layers can stand on another.
fn in_a_van(items: &[Value]) -> Value {
    let pallet =
        json!({"id": "pallet", "size": [600, 400, 750], "deck": 100, "stackable": true, "tare": 10, "cost": 1});
    json!({"containers": [{"id": "van", "size": [1200, 400, 1200], "cost": 100}], "inner": {"containers": [pallet]}, "items": items})
}

fn left_out(result: &Value) -> (&str, &str) {
    let [left] = list(&result["solution"]["unplaced"]) else { panic!("{result}") };
    (left["reason"].as_str().unwrap(), left["detail"].as_str().unwrap())
}

#[test]
fn pallets_are_built_lower_when_that_lets_two_stand_on_each_other() {
    let result = solve(&on_pallets(&[cartons("tea", 700, json!({}))]), 30);
    assert_eq!((value(&result), loads(&result).len(), inner(&result).len()), (122.0, 1, 22));
    for (placed, load) in placements(&result).iter().zip(inner(&result)) {
        assert_eq!(placed["item"], load["label"]);
        assert_eq!(numbers(&placed["size"])[2], 144.0 + number(&load["load_height"]["max"]));
    }
    assert_eq!(number(&loads(&result)[0]["weight"]), 700.0 * 6.0 + 22.0 * 25.0);
}

#[test]
fn only_as_many_pallets_are_low_as_must_be() {
    // Two low pallets take 8 cartons, and a full one beside them 6.
    assert_eq!(value(&solve(&in_a_van(&[cartons("tea", 14, json!({}))]), 60)), 103.0);
}

#[test]
fn pallets_of_two_heights_share_a_container_that_two_equal_ones_would_not_fill() {
    let job = with(in_a_van(&[cartons("tea", 20, json!({}))]), "/containers/0/size/2", json!(1450));
    assert_eq!(value(&solve(&job, 40)), 104.0);
}

#[test]
fn a_pallet_bears_only_if_it_is_stackable_level_sturdy_and_strong() {
    let job = in_a_van(&[cartons("tea", 16, json!({}))]);
    let stacked = solve(&job, 30);
    assert_eq!(value(&stacked), 104.0);
    for (pointer, setting, code) in [
        ("/inner/containers/0/stackable", Value::Null, "on_unstackable"),
        ("/inner/containers/0/max_top_load", json!(15), "crushed"),
        ("/items/0/max_layers", json!(3), "on_unstackable"),
    ] {
        let job = with(job.clone(), pointer, setting);
        assert_eq!(value(&solve(&job, 20)), 203.0, "{pointer}");
        assert!(violations_of(&job, &stacked).contains(&code), "{pointer}");
    }
    // No layer covers three quarters of the pallet.
    assert_eq!(value(&solve(&with(job, "/items/0/size", json!([400, 210, 250])), 20)), 203.0);
}

#[test]
fn pallets_that_do_not_stack_are_proven_best() {
    let job = with(in_a_van(&[cartons("tea", 25, json!({}))]), "/inner/containers/0/stackable", json!(false));
    let result = solve(&job, 50);
    assert_eq!((value(&result), &result["stats"]["stopped_by"]), (305.0, &json!("proven")));
}

#[test]
fn the_dearer_carton_is_taken_when_it_saves_a_parcel() {
    let carton =
        |id, side: u32, cost| json!({"id": id, "size": [side, 10, 10], "outer_size": [side + 1, 11, 11], "cost": cost});
    let job = json!({
        "containers": [{"size": [44, 11, 11], "rates": {"prices": [[5, 8], [9, 20]]}}],
        "inner": {"containers": [carton("long", 28, 1), merged(carton("tight", 20, 2), json!({"tare": 0.25}))]},
        "items": [{"size": [10, 10, 10], "quantity": 4, "weight": 1}],
    });
    let result = solve(&job, 30);
    assert_eq!(
        (value(&result), &inner(&result)[0]["id"], &loads(&result)[0]["billed_weight"]),
        (12.0, &json!("tight"), &json!(4.5))
    );
}

#[test]
fn a_preset_pallet_has_its_deck_and_is_as_high_as_the_door_allows() {
    let job = json!({
        "units": {"length": "cm"}, "containers": [{"preset": "20ft"}], "inner": {"containers": [{"preset": "epal-1"}]},
        "items": [{"size": [120, 80, 11], "quantity": 20, "rotation": "upright"}, {"id": "epal-1-1", "size": [9, 9, 9], "loose": true}],
    });
    let result = solve(&job, 5);
    let heights: Vec<_> = placements(&result).iter().map(|placed| numbers(&placed["size"])[2]).collect();
    assert_eq!((value(&result), heights.len()), (3.0, 3));
    assert!(heights.iter().all(|&height| height <= 228.0) && (heights.iter().sum::<f64>() - 257.8).abs() < 1e-9);
    assert_eq!(inner(&result)[0]["label"], "epal-1-2");
}

#[test]
fn a_pallet_is_as_wide_as_its_overhang() {
    let job = with(in_a_van(&[cartons("a", 12, json!({}))]), "/inner/containers/0/size", json!([560, 400, 750]));
    let result = solve(&with(job, "/inner/containers/0/overhang", json!([20, 0])), 20);
    assert_eq!((value(&result), &placements(&result)[0]["size"]), (102.0, &json!([600.0, 400.0, 850.0])));
}

#[test]
fn the_outer_rules_decide_what_shares_a_pallet() {
    let job = in_a_van(&[cartons("a", 3, json!({})), cartons("b", 3, json!({}))]);
    let mixed = solve(&job, 10);
    assert_eq!(value(&mixed), 101.0);
    for (pointer, rule, cost, code) in [
        ("/items/0/stop", json!(1), 102.0, "mixed_stops"),
        ("/items/0/order", json!("17"), 202.0, "mixed_orders"),
        ("/constraints/apart", json!([["a", "b"]]), 202.0, "not_apart"),
        ("/inner/constraints/apart", json!([["a", "b"]]), 102.0, "not_apart"),
        ("/constraints/limits", json!([{"tag": "a", "max_pieces": 2}]), 202.0, "over_limit"),
        ("/containers/0/max_weight", json!(45), 202.0, "overweight"),
        ("/items/0/loose", json!(true), 101.0, "wrong_level"),
    ] {
        let job = with(job.clone(), pointer, rule);
        assert_eq!(value(&solve(&job, 10)), cost, "{pointer}");
        assert!(violations_of(&job, &mixed).contains(&code), "{pointer}");
    }
}

#[test]
fn an_items_containers_bind_each_level_that_they_name() {
    let mut job = in_a_van(&[cartons("a", 1, json!({}))]);
    job["containers"] = json!([job["containers"][0], {"id": "reefer", "size": [1200, 400, 1200], "cost": 200}]);
    job["inner"]["containers"] =
        json!([job["inner"]["containers"][0], {"id": "crate", "size": [400, 400, 400], "cost": 5}]);
    for (allowed, cost) in [(json!(["reefer"]), 201.0), (json!(["crate"]), 105.0), (json!(["crate", "reefer"]), 205.0)]
    {
        assert_eq!(value(&solve(&with(job.clone(), "/items/0/containers", allowed), 10)), cost);
    }
}

#[test]
fn what_is_left_out_names_the_level_that_kept_it_out() {
    let job = in_a_van(&[cartons("a", 2, json!({})), cartons("b", 1, json!({"weight": 30}))]);
    for (pointer, setting, reason, words) in [
        ("/items/1/size", json!([700, 300, 250]), "too_large", "At the inner level"),
        ("/inner/containers/0/max_weight", json!(20), "too_heavy", "leaves more than 20"),
        ("/containers/0/max_weight", json!(35), "too_heavy", "that weighs 40"),
    ] {
        let result = solve(&with(job.clone(), pointer, setting), 5);
        assert!(matches!(left_out(&result), (found, detail) if found == reason && detail.contains(words)), "{result}");
    }
    let short = solve(&with(in_a_van(&[cartons("a", 9, json!({}))]), "/inner/containers/0/count", json!(1)), 10);
    assert!(matches!(left_out(&short), ("no_room", detail) if detail.contains("count of 1")));
    assert_eq!(short["solution"]["unplaced"][0]["quantity"], 3);
}

#[test]
fn a_group_that_fits_no_container_keeps_no_other_piece_behind() {
    let job = in_a_van(&[cartons("kit", 17, json!({})), cartons("other", 1, json!({}))]);
    let result = solve(&with(job, "/constraints/together", json!(["kit"])), 1);
    assert_eq!((value(&result), &result["solution"]["unplaced"][0]["quantity"]), (101.0, &json!(17)));
}

#[test]
fn each_order_has_inner_loads_of_its_own() {
    let items: Vec<_> =
        (0..3).map(|order| cartons(&format!("i{order}"), 7, json!({"order": format!("o{order}")}))).collect();
    let result = solve(&in_a_van(&items), 5);
    assert_eq!(
        (value(&result), &inner(&result)[5]["label"], &inner(&result)[5]["order"]),
        (306.0, &json!("pallet-6"), &json!("o2"))
    );
}

#[test]
fn the_checker_points_into_the_inner_loads() {
    let job = in_a_van(&[cartons("a", 8, json!({}))]);
    let result = solve(&job, 5);
    let first_placed = result["solution"]["containers"][0]["placements"][0]["item"].clone();
    for (pointer, claim, place, code) in [
        ("/inner/1/placements/0/position/0", json!(900), "/inner/1/placements/0", "outside_container"),
        ("/inner/1/weight", json!(1), "/inner/1/weight", "wrong_figure"),
        ("/inner/1/label", json!("a"), "/inner/1/label", "wrong_label"),
        ("/containers/0/placements/1/item", first_placed, "/containers", "wrong_quantity"),
        ("/containers/0/placements/1/item", json!("a"), "/containers/0/placements/1", "wrong_level"),
        ("/value", json!(100), "/value", "wrong_figure"),
    ] {
        let claimed = with(result["solution"].clone(), pointer, claim);
        let verdict = crate::common::parse(&job).verify(claimed.to_string().as_bytes()).unwrap();
        assert!(
            verdict.violations.iter().any(|it| (&*it.pointer, it.code) == (place, code)),
            "{:?}",
            verdict.violations
        );
    }
    let nothing = json!({"containers": [], "unplaced": [{"item": "a", "quantity": 8, "reason": "no_room"}]});
    assert_eq!(violations_of(&job, &nothing), ["item_left_out"]);
}

#[test]
fn jobs_that_cannot_have_two_levels_are_refused() {
    let job =
        in_a_van(&[cartons("a", 2, json!({"tags": ["kit"]})), cartons("b", 2, json!({"tags": ["kit"], "stop": 1}))]);
    for (pointer, setting, place, code) in [
        ("/objective", json!("max_load"), "/inner", "conflict"),
        ("/items/0/rotation", json!("free"), "/inner", "unsupported"),
        ("/containers/0/deck", json!(100), "/containers/0/deck", "unsupported"),
        ("/inner/containers/0/outer_size", json!([600, 400, 750]), "/inner/containers/0/deck", "conflict"),
        ("/inner/containers/0/size/0", Value::Null, "/inner/containers/0/size", "conflict"),
        ("/inner/containers/0/size/1", json!(500), "/inner/containers", "too_large"),
        ("/inner/constraints/together", json!(["kit"]), "/inner/constraints/together", "conflict"),
        ("/items/0/containers", json!(["skid"]), "/items/0/containers/0", "unknown_id"),
        (
            "/items/0",
            cartons("a", 1, json!({"loose": true, "containers": ["pallet"]})),
            "/items/0/containers",
            "conflict",
        ),
    ] {
        assert!(faults_of(&with(job.clone(), pointer, setting)).contains(&(place.into(), code)), "{pointer}");
    }
}

#[test]
fn a_search_by_starts_repeats_itself_and_a_cancel_ends_it() {
    let job = example("pallets-in-container");
    let [one, other] = [(); 2].map(|()| solve(&job, 25));
    assert_eq!((&one["solution"], loads(&one).len()), (&other["solution"], 1));
    let control = Control::new(1);
    control.cancel();
    assert_eq!(run(&job, &control), Err(Failure::Cancelled));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    /// `solve` has the result verified, which also finds pieces that are left out without need.
    #[test]
    fn any_mix_of_rules_holds_at_both_levels(seed in any::<u64>()) {
        let job = random_jobs::two_levels(seed);
        if Job::parse(job.to_string().as_bytes()).is_ok() {
            let result = solve(&job, 8);
            let costs = loads(&result).iter().chain(inner(&result)).map(|load| number(&load["cost"]));
            assert!((costs.sum::<f64>() - value(&result)).abs() < 1e-9, "{job}");
        }
    }
}
