//! Exact decimals, free sides, and any number of dimensions.

use proptest::prelude::{ProptestConfig, any, proptest};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::common::{loads, number, numbers, placements, solve, value};
use crate::random_jobs::Dice;

#[test]
fn what_adds_up_in_decimal_fits() {
    for (side, count, wall) in
        [(0.1, 3, 0.3), (304.8, 4, 1_219.199_999_999_999_8), (2.0 / 3.0, 3, 2.0), (0.7e-6, 3, 2.1e-6)]
    {
        let job = json!({"containers": [{"size": [wall, side, null]}], "items": [{"size": [side, side, side], "quantity": count}]});
        assert!((value(&solve(&job, 20)) - side).abs() < 1e-11 * side, "{count} times {side}");
    }
}

#[test]
fn a_millionth_too_much_does_not_fit() {
    let job = json!({"containers": [{"size": [0.299_999_7, 0.1, null]}], "items": [{"size": [0.1, 0.1, 0.1], "quantity": 3}]});
    assert_eq!(value(&solve(&job, 20)), 0.2);
}

#[test]
fn a_tall_stack_of_endless_decimals_keeps_its_height() {
    let sheet = json!({"size": [1, 1, 1.0 / 3000.0], "quantity": 9000, "rotation": "none"});
    assert!((value(&solve(&json!({"containers": [{"size": [1, 1, null]}], "items": [sheet]}), 3)) - 3.0).abs() < 1e-10);
}

#[test]
fn clearances_stand_between_slots_and_at_the_walls() {
    let job = |length| {
        json!({
            "containers": [{"size": [length, 14, null]}],
            "items": [{"size": [10, 10, 10], "quantity": 3}],
            "constraints": {"clearance": 1, "wall_clearance": 2},
        })
    };
    assert_eq!([36.0, 35.9].map(|length| value(&solve(&job(length), 30))), [10.0, 20.0]);
}

#[test]
fn the_first_crate_has_floor_enough_for_boxes_that_may_not_be_stacked() {
    let items = [json!({"size": [3, 4, 5], "quantity": 40, "on_floor": true})];
    for container in [
        json!({"size": [null, null, null]}),
        json!({"size": [12, null, null]}),
        json!({"size": [3, 2, 2], "scalable": true}),
    ] {
        let result = solve(&json!({"containers": [container], "items": items}), 1);
        assert_eq!(placements(&result).len(), 40, "{container}");
    }
}

#[test]
fn each_rotation_rule_allows_just_its_turns() {
    let height = |rule: Value| {
        let mut item = json!({"size": [2, 3, 5]});
        item.as_object_mut().unwrap().extend(rule.as_object().unwrap().clone());
        value(&solve(&json!({"containers": [{"size": [9, 9, null]}], "items": [item]}), 20))
    };
    let rules =
        [json!({}), json!({"vertical_axes": [1, 2]}), json!({"rotation": "upright"}), json!({"rotation": "none"})];
    assert_eq!(rules.map(height), [2.0, 3.0, 5.0, 5.0]);
}

#[test]
fn every_dimension_from_one_to_eight_is_packed_by_every_method() {
    for (dimensions, method) in
        (1..=8).flat_map(|dimensions| ["auto", "nodes", "virtual_objects"].map(|method| (dimensions, method)))
    {
        // Four bars, which fill two containers exactly.
        let (mut bar, mut carton) = (vec![3; dimensions], vec![3; dimensions]);
        (bar[0], carton[dimensions - 1]) = (1, 2);
        let job = json!({"containers": [{"size": carton}], "items": [{"size": bar, "quantity": 4}], "search": {"method": method}});
        assert_eq!(value(&solve(&job, 50)), 2.0, "{dimensions} dimensions by {method}");
    }
}

#[test]
fn any_sides_may_be_free() {
    for size in [json!([null, 4, 6]), json!([4, null, 6]), json!([null, null, 3]), json!([null, null, null])] {
        let result =
            solve(&json!({"containers": [{"size": size}], "items": [{"size": [1, 2, 3], "quantity": 12}]}), 200);
        assert_eq!((&result["objective"], value(&result)), (&json!("min_volume"), 72.0), "{size}");
        assert_eq!((&result["solution"]["optimal"], &result["pareto"]), (&json!(true), &json!([])));
    }
}

#[test]
fn a_scalable_container_keeps_its_proportions() {
    let job =
        json!({"containers": [{"size": [1, 3, 2], "scalable": true}], "items": [{"size": [5, 5, 5], "quantity": 48}]});
    let result = solve(&job, 200);
    assert_eq!(
        (number(&loads(&result)[0]["scale"]), numbers(&loads(&result)[0]["size"])),
        (10.0, vec![10.0, 30.0, 20.0])
    );
}

/// Cuts a box into `count` pieces, which therefore fill it exactly.
fn cut(size: [u32; 3], count: usize, dice: &mut Dice) -> Vec<Value> {
    let mut pieces = vec![size];
    while pieces.len() < count {
        let (index, axis) = (dice.whole(1, pieces.len() as u32) as usize - 1, dice.whole(0, 2) as usize);
        if pieces[index][axis] > 1 {
            let mut other = pieces[index];
            other[axis] = dice.whole(1, other[axis] - 1);
            pieces[index][axis] -= other[axis];
            pieces.push(other);
        }
    }
    pieces.iter().map(|size| json!({"size": size})).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    /// A wrong proof or a bound that is too high would show here, since the optimum is known.
    #[test]
    fn the_pieces_of_a_cut_box_are_put_together_again(seed in any::<u64>(), count in 2..8usize) {
        let dice = &mut Dice::new(seed);
        let size = [(); 3].map(|()| dice.whole(5, 40));
        let items = cut(size, count, dice);
        let tower = solve(&json!({"containers": [{"size": [size[0], size[1], null]}], "items": items}), 2000);
        assert_eq!((value(&tower), number(&tower["solution"]["bound"])), (size[2].into(), size[2].into()));
        assert_eq!(value(&solve(&json!({"containers": [{"size": size}], "items": items}), 2000)), 1.0);
    }
}
