//! The checker finds each kind of mistake in a layout.

use serde_json::{Value, json};

use crate::common::{assorted, merged, parse, solve, with};

/// Two cubes on the floor of a carton, and one across both.
fn job() -> Value {
    json!({"containers": [{"size": [30, 12, 25]}], "items": [{"size": [10, 10, 10], "quantity": 2, "weight": 1}, {"size": [10, 10, 8], "weight": 4}]})
}

fn solution() -> Value {
    let put = |item, position| json!({"item": item, "position": position, "axes": [0, 1, 2]});
    json!({"containers": [{"id": "0", "size": [30, 12, 25], "placements": [put("0", [1, 1, 0]), put("0", [13, 1, 0]), put("1", [8, 1, 10])]}]})
}

/// The code and pointer of each violation.
fn violations(job: &Value, solution: &Value) -> Vec<String> {
    let verdict = parse(job).verify(solution.to_string().as_bytes()).unwrap();
    assert_eq!(verdict.valid, verdict.violations.is_empty());
    verdict
        .violations
        .iter()
        .map(|violation| format!("{} {}", violation.code, violation.pointer.replace("/containers/0/placements", "")))
        .collect()
}

#[test]
fn a_sound_layout_passes() {
    assert_eq!(violations(&job(), &solution()), [""; 0]);
}

#[test]
fn each_mistake_in_a_layout_is_named() {
    for (pointer, wrong, expected) in [
        ("/containers/0/placements/1/position/0", json!(10.999), "overlap /1"),
        ("/containers/0/placements/1/position/1", json!(2.001), "outside_container /1"),
        ("/containers/0/placements/2/position/2", json!(10.001), "floating /2"),
        ("/containers/0/placements/2/position", json!([8, 1]), "wrong_position /2"),
        ("/containers/0/placements/2/axes", json!([0, 1, 1]), "wrong_axes /2"),
        ("/containers/0/placements/2/item", json!("9"), "unknown_id /2/item"),
        ("/containers/0/placements/2/size", json!([10, 8, 10]), "wrong_figure /2/size"),
        ("/containers/0/placements/2/support", json!(1), "wrong_figure /2/support"),
        ("/containers/0/size/0", json!(31), "wrong_size /containers/0/size/0"),
        ("/containers/0/weight", json!(5), "wrong_figure /containers/0/weight"),
        ("/unplaced", json!([{"item": "0", "quantity": 1, "reason": "no_room"}]), "wrong_quantity /containers"),
        ("/value", json!(2), "wrong_figure /value"),
        ("/bound", json!(2), "wrong_figure /bound"),
    ] {
        assert_eq!(violations(&job(), &with(solution(), pointer, wrong)), [expected], "{pointer}");
    }
}

#[test]
fn each_rule_is_checked_at_its_limit() {
    for (pointer, allowed, refused, expected) in [
        ("/constraints", json!({"min_support": 0.8}), json!({"min_support": 0.81}), "unsupported /2"),
        ("/constraints", json!({"clearance": 2}), json!({"clearance": 2.01}), "overlap /1"),
        ("/constraints", json!({"wall_clearance": 1}), json!({"wall_clearance": 1.01}), "outside_container /0"),
        (
            "/constraints",
            json!({"balance": {"within": [2.34, 0, null]}}),
            json!({"balance": {"within": [2.33, 0, null]}}),
            "out_of_balance /containers/0",
        ),
        ("/containers/0/max_weight", json!(6), json!(5.99), "overweight /containers/0"),
        ("/containers/0/tolerance", json!([0, 0, 7]), json!([0, 0, 7.01]), "too_high /containers/0"),
        ("/items/0/max_top_load", json!(2.5), json!(2.49), "crushed /1"),
        ("/items/0/stackable", json!(true), json!(false), "on_unstackable /2"),
        ("/items/1/tolerance", json!([0, 0, 7]), json!([0, 0, 7.01]), "too_high /containers/0"),
        ("/items/1/placement_tolerance", json!([4.9, 0, 0]), json!([0, 1.01, 0]), "outside_container /2"),
        ("/items/1/tolerance", json!([9.9, 0, 0]), json!([0, 2.01, 0]), "outside_container /2"),
        ("/items/1/vertical_axes", json!([2]), json!([0, 1]), "forbidden_rotation /2"),
    ] {
        let solution = with(
            solution(),
            "/containers/0/placements/2/position/0",
            json!(if pointer.ends_with("tolerance") { 10 } else { 8 }),
        );
        assert_eq!(violations(&with(job(), pointer, allowed), &solution), [""; 0], "{pointer}");
        assert_eq!(violations(&with(job(), pointer, refused), &solution)[0], expected, "{pointer}");
    }
}

#[test]
fn a_box_may_not_hang_on_a_margin_or_come_before_what_is_under_it() {
    let sloppy = with(job(), "/items/1/placement_tolerance", json!([1, 0, 0]));
    let mut on_the_edge = with(solution(), "/containers/0/placements/1/position/0", json!(20));
    on_the_edge = with(on_the_edge, "/containers/0/placements/2/position/0", json!(10.5));
    assert_eq!(violations(&sloppy, &on_the_edge), ["hangs_on_margin /2"]);

    let mut shuffled = solution();
    shuffled["containers"][0]["placements"].as_array_mut().unwrap().swap(1, 2);
    assert_eq!(violations(&job(), &shuffled), ["out_of_order /2"]);
}

#[test]
fn a_later_stop_may_be_neither_above_an_earlier_one_nor_nearer_the_door() {
    let job = |stops: [u32; 3]| {
        let items =
            [10, 10, 8].into_iter().zip(stops).map(|(height, stop)| json!({"size": [10, 10, height], "stop": stop}));
        with(job(), "/items", items.collect())
    };
    let layout = with(
        with(solution(), "/containers/0/placements/1/item", json!("1")),
        "/containers/0/placements/2/item",
        json!("2"),
    );
    assert_eq!(violations(&job([3, 2, 1]), &layout), [""; 0]);
    assert_eq!(violations(&job([2, 3, 1]), &layout), ["blocks_earlier_stop /1"]);
    assert_eq!(violations(&job([3, 1, 2]), &layout), ["blocks_earlier_stop /2"]);
}

#[test]
fn one_misplaced_box_among_a_thousand_is_found() {
    let job = json!({"containers": [{"size": [400, 400, null]}], "items": assorted(1000)});
    let solution = solve(&job, 2)["solution"].take();
    for index in [0, 333, 999] {
        let corner = solution["containers"][0]["placements"][500]["position"].clone();
        let broken = with(solution.clone(), &format!("/containers/0/placements/{index}/position"), corner);
        // Listed after the boxes that hide the spot, it is met as one that cannot be lowered there.
        let expected = if index < 500 { "overlap /500".to_owned() } else { format!("out_of_order /{index}") };
        assert!(violations(&job, &broken).contains(&expected), "{index}: {:?}", violations(&job, &broken));
    }
}

/// Two cubes of side 10 in the one container, at these places along its first axis.
fn two_cubes(container: Value, measures: Value, places: [f64; 2]) -> Vec<String> {
    let job = json!({"containers": [container], "items": [{"size": [10, 10, 10], "quantity": 2}]});
    let placements = places.map(|x| json!({"item": "0", "position": [x, 0, 0], "axes": [0, 1, 2]}));
    violations(&job, &json!({"containers": [merged(json!({"id": "0", "placements": placements}), measures)]}))
}

#[test]
fn a_vast_free_side_excuses_no_overlap() {
    let judge = |size: [f64; 3], places| two_cubes(json!({"size": [null, null, null]}), json!({"size": size}), places);
    assert_eq!(judge([1e12, 10.0, 10.0], [0.0, 10.0]), [""; 0]);
    assert_eq!(judge([1e12, 10.0, 10.0], [0.0, 5.0]), ["overlap /1"]);
    assert_eq!(judge([1e12, 1e-9, 1e-9], [0.0, 10.0])[0], "outside_container /0");
    assert_eq!(judge([1e300, 10.0, 10.0], [1e299, 1e299]), ["wrong_size /containers/0"]);
}

#[test]
fn a_scale_that_overflows_excuses_no_proportions() {
    let judge = |measures| two_cubes(json!({"size": [2, 2, 2], "scalable": true}), measures, [0.0, 10.0]);
    assert_eq!(judge(json!({"size": [20, 20, 20], "scale": 10})), [""; 0]);
    assert_eq!(judge(json!({"size": [20, 10, 10], "scale": 1e308}))[0], "wrong_size /containers/0/size/0");
}

#[test]
fn min_cost_leaves_out_nothing_that_one_more_container_would_take() {
    let mut short = solution();
    short["containers"][0]["placements"].as_array_mut().unwrap().pop();
    short["unplaced"] = json!([{"item": "1", "quantity": 1, "reason": "no_room"}]);
    assert_eq!(violations(&job(), &short), ["item_left_out /unplaced/0"]);
    assert_eq!(violations(&with(job(), "/containers/0/count", json!(1)), &short), [""; 0]);
    assert_eq!(violations(&with(job(), "/objective", json!("max_load")), &short), [""; 0]);
}

#[test]
fn a_point_of_the_front_has_the_height_of_its_layout() {
    let job = json!({"containers": [{"size": [12, 12, null]}], "items": [{"size": [10, 10, 10], "tolerance": 1}]});
    let result = solve(&job, 2);
    for (field, wrong) in [("/pareto/0/h", 9), ("/pareto/0/nu_h", 0), ("/pareto/0/solution/value", 12)] {
        assert_eq!(violations(&job, &with(result.clone(), field, json!(wrong)))[0], format!("wrong_figure {field}"));
    }
}
