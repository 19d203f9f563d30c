//! The printed plan.

use itertools::{Itertools, iproduct};
use serde_json::{Value, json};

use super::printed::pages;
use super::support::{Solved, cartons, cubes, eggs, pallets_in_a_truck, van, wedges_in_every_container};
use crate::export::{Export, Paper};

#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "{phrase:?} is not in {text:?}");
    }
}

#[test]
fn each_step_is_told_in_a_crews_words() {
    let job = json!({
        "units": {"length": "mm"},
        "containers": [{"id": "truck", "size": [6000, 2400, 2400]}],
        "items": [
            {"id": "Glassware", "size": [500, 400, 400], "quantity": 12, "rotation": "upright", "stop": 2},
            {"id": "Lamp", "size": [300, 600, 500], "rotation": "upright", "stackable": false, "stop": 1},
            {"id": "Safe", "size": [700, 700, 900], "rotation": "upright", "stop": 1},
        ],
    });
    let glassware = iproduct!(0..2, 0..2, 0..3).map(|(x, z, y)| (0, [500 * x, 400 * y, 400 * z]));
    let solved = Solved::of_boxes(job, glassware.chain([(1, [0, 300, 800]), (2, [2000, 1700, 0])]));
    assert_says(
        &pages(&solved)[1..].join(" "),
        &[
            "12 × Glassware, upright: 3 across, 2 high, 2 deep, against the left wall",
            "On the floor, against the far wall. Long side lengthwise. Stop 2.",
            "1 × Lamp, upright, 300 mm from the left wall",
            "On top of step 1, against the far wall. Long side across. Nothing on top.",
            "1 × Safe, upright, against the right wall",
            "On the floor, 2000 mm from the far wall.",
            "Free length 3300 mm at the door",
        ],
    );
}

#[test]
fn a_step_has_the_web_pages_words() {
    let shared: Value = serde_json::from_str(include_str!("../../../web/test/step-words.json")).unwrap();
    for mut case in shared["cases"].as_array().unwrap().clone() {
        (case["item"]["id"], case["placement"]["item"]) = (json!("A"), json!("A"));
        let job = json!({"units": shared["units"], "containers": [shared["container"]], "items": [case["item"]]});
        let text = pages(&Solved::of_placements(job, vec![case["placement"].take()]))[1..].join(" ");
        assert_says(&text, &case["phrases"].as_array().unwrap().iter().filter_map(Value::as_str).collect_vec());
    }
}

#[test]
fn a_vehicle_has_its_figures() {
    let pages = pages(&van());
    assert_says(&pages[0], &["3 pieces in 1 container", "PO-7"]);
    let figures = ["500 of 1000 kg (50%)", "of 6.75 m³", "Door 1400 × 1300 mm", "Axle at 2500", "Order PO-7"];
    assert_says(&pages[1], &figures);
    assert_says(&pages[1..].join(" "), &["drum Ø 600 × 900 mm", "oil, standing", "200 kg a piece."]);
}

#[test]
fn pallets_that_are_built_alike_are_shown_once_and_layer_by_layer() {
    let text = pages(&pallets_in_a_truck()).join(" ");
    assert_says(
        &text,
        &[
            "pallet-1, pallet-2 in container 1",
            "Deck 150 mm",
            "2 × Green tea, upright",
            "These are pallet-1, pallet-2, each with 6 × Green tea.",
        ],
    );
    assert_eq!(text.matches("Layers 2 and 3: the same as layer 1").count(), 1);
}

#[test]
fn a_carton_gets_one_page() {
    let item = |at: u32| json!({"id": format!("Article {at}"), "size": [100, 100, 100], "weight": 1});
    let job = json!({"containers": [{"id": "M", "size": [400, 300, 200]}], "items": (0..24).map(item).collect_vec()});
    let corners = iproduct!(0..2, 0..4, 0..3).map(|(z, x, y)| [x, y, z].map(|at| 100 * at));
    let pages = pages(&Solved::of_boxes(job, corners.enumerate()));
    assert_eq!(pages.len(), 2);
    assert_says(&pages[1], &["1 × Article 0,", "1 × Article 23,"]);
}

#[test]
fn every_script_names_its_item() {
    let ids = ["Crème brûlée", "Ящик із склом", "Κιβώτιο", "玻璃杯", "כוס", "a) \\ (b"];
    let items = ids.map(|id| json!({"id": id, "size": [1, 1, 1]}));
    let solved = Solved::by_search(json!({"containers": [{"size": [3, 2, 1]}], "items": items}));
    assert_says(&pages(&solved)[1], &[ids[0], ids[1], ids[2], "Bo Li Bei", "1 × kvs", ids[5]]);
}

#[test]
fn the_summary_says_what_is_left_out_and_why() {
    let solved = cartons();
    let why = solved.solution["unplaced"][0]["detail"].as_str().unwrap();
    assert_says(&pages(&solved)[0], &["5 pieces in 2 containers", "Warnings", "Left out", &format!("2 pole {why}")]);
}

#[test]
fn other_shapes_get_views_and_positions_and_flat_layouts_get_steps() {
    for solved in wedges_in_every_container().into_iter().chain([eggs()]) {
        assert_says(&pages(&solved)[1], &["From two opposite corners", "Positions"]);
    }
    for dimensions in [1, 2] {
        assert_says(&pages(&cubes(dimensions))[1], &["2 × item 0: 2 high"]);
    }
}

#[test]
fn the_file_grows_with_steps_and_not_with_pieces() {
    let job = json!({"containers": [{"id": "hall", "size": [9000, 3000, 2000]}], "items": [{"id": "A", "size": [300, 100, 100], "quantity": 18_000}]});
    let corners = iproduct!(0..30, 0..20, 0..30).map(|(x, z, y)| (0, [300 * x, 100 * y, 100 * z]));
    assert!(Solved::of_boxes(job, corners).bytes(Export::Pdf(Paper::Letter)).len() < 60_000);
}

#[test]
fn a_load_of_too_many_steps_is_refused_before_the_first_byte() {
    let job = json!({"containers": [{"id": "hall", "size": [9000, 9, 9]}], "items": [{"id": "A", "size": [1, 1, 1], "quantity": 2001}]});
    let solved = Solved::of_boxes(job, (0..2001).map(|at| (0, [3 * at, 0, 0])));
    let fault = solved.export(Export::Pdf(Paper::A4)).unwrap_err();
    assert!(fault.code == "too_large_to_export" && fault.detail.contains("2001 steps"), "{fault:?}");
}

#[test]
fn cartons_that_are_packed_alike_share_a_page() {
    let items = json!([{"id": "Mug", "size": [100, 100, 100], "quantity": 7, "rotation": "none"}]);
    let pages =
        pages(&Solved::by_search(json!({"containers": [{"id": "S", "size": [100, 100, 100]}], "items": items})));
    assert_eq!(pages.len(), 2);
    assert_says(&pages[0], &["7 pieces in 7 containers", "1 each in no. 1–7"]);
    assert_says(&pages[1], &["Containers 1–7 of 7: S"]);
}

#[test]
fn a_preset_without_an_id_goes_by_its_own_name() {
    let text = pages(&Solved::by_search(json!({
        "containers": [{"preset": "40hc"}],
        "inner": {"containers": [{"preset": "epal-1", "max_height": 500}]},
        "items": [{"id": "Tiles", "size": [1200, 800, 500], "quantity": 2}],
    })))
    .join(" ");
    assert_says(&text, &["Container 1 of 1: 40hc", "2 × epal-1, packed alike", "epal-1-1, epal-1-2 in container 1"]);
    assert!(!text.contains("kind 0"), "{text}");
}

#[test]
fn the_unit_of_length_tells_a_vehicle_from_a_carton() {
    let is_vehicle = |unit: Option<&str>, size: [u32; 3]| {
        let item = json!({"id": "A", "size": [1, 1, 1]});
        let job = json!({"units": {"length": unit}, "containers": [{"id": "C", "size": size}], "items": [item]});
        let solved = Solved::of_boxes(job, [(0, [0, 0, 0])]);
        let is_vehicle = solved.job.problem.containers[0].is_vehicle();
        assert_eq!(pages(&solved)[1].contains("Free length"), is_vehicle);
        is_vehicle
    };
    let (van, tube) = ([330, 170, 180], [120, 30, 30]);
    assert!(is_vehicle(Some("cm"), van) && !is_vehicle(Some("mm"), van) && !is_vehicle(None, van));
    assert!(is_vehicle(Some("in"), tube) && !is_vehicle(Some("cm"), tube) && is_vehicle(None, tube));
}

#[test]
fn warnings_count_pieces_and_containers_as_the_plan_does() {
    let items = json!([
        {"id": "Foam", "size": [10, 10, 2], "weight": 1, "quantity": 2, "on_floor": true, "rotation": "none"},
        {"id": "Anvil", "size": [10, 10, 3], "weight": 900, "quantity": 2, "rotation": "none"},
    ]);
    let boxes = json!([{"id": "box", "size": [10, 10, 5]}]);
    let plain = Solved::by_search(json!({"containers": boxes, "items": items}));
    assert_says(&pages(&plain)[0], &["Anvil (piece 2 of container 2) on Foam (piece 1 of container 2)"]);
    let job = json!({"containers": [{"size": [20, 10, 5]}], "inner": {"containers": boxes}, "items": items});
    assert_says(&pages(&Solved::by_search(job))[0], &["Anvil (piece 2 of box-2) on Foam (piece 1 of box-2)"]);
}
