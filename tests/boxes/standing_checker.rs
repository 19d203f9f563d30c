//! The rules of loads that stand: what `verify` accepts and refuses, and which jobs are refused at once.

use phipack::Job;
use serde_json::{Value, json};

use crate::case::{Case, Piece, VALID};
use crate::common::{list, merged, parse, solve, with};

const CUBE: [f64; 3] = [10.0; 3];

fn tower(height: u32) -> Case {
    Case::new(&(0..height).map(|level| ([0.0, 0.0, 10.0 * f64::from(level)], CUBE)).collect::<Vec<_>>())
}

fn stable(pieces: &[Piece]) -> Vec<String> {
    Case::new(pieces).job("/constraints/stable", json!(true)).violations()
}

#[test]
fn verify_holds_a_layout_only_to_what_the_job_states() {
    let on_a_sliver = Case::new(&[([0.0; 3], CUBE), ([9.0, 0.0, 10.0], CUBE)]);
    assert_eq!(on_a_sliver.violations(), VALID);
    assert_eq!(on_a_sliver.job("/constraints/min_support", json!(0.1)).violations(), VALID);
    assert_eq!(on_a_sliver.job("/constraints/min_support", json!(0.5)).violations(), ["unsupported /1"]);
    assert_eq!(on_a_sliver.job("/constraints/stable", json!(true)).violations(), ["unstable /1"]);
}

#[test]
fn the_middle_tenth_of_a_base_must_be_borne() {
    let shifted = |x| stable(&[([0.0; 3], CUBE), ([x, 0.0, 10.0], CUBE)]);
    assert_eq!(shifted(4.5), VALID);
    assert_eq!(shifted(4.501), ["unstable /1"]);
}

#[test]
fn a_box_may_bridge_two_others_even_across_a_diagonal() {
    let plate = ([0.0, 0.0, 10.0], [40.0, 40.0, 2.0]);
    let on_posts = |side: f64| {
        let post = [side, side, 10.0];
        stable(&[([0.0; 3], post), ([40.0 - side, 40.0 - side, 0.0], post), plate])
    };
    // The hull is a band that reaches `side` to each side of the diagonal, and a corner of the middle lies 4 off it.
    assert_eq!(on_posts(4.0), VALID);
    assert_eq!(on_posts(3.99), ["unstable /2"]);
    assert_eq!(stable(&[([0.0; 3], CUBE), ([30.0, 0.0, 0.0], CUBE), plate]), ["unstable /2"]);
}

#[test]
fn an_overhang_bears_nothing_firmly() {
    let on_the_shelf = |x| stable(&[([0.0; 3], CUBE), ([4.0, 0.0, 10.0], CUBE), ([x, 0.0, 20.0], [2.0; 3])]);
    assert_eq!(on_the_shelf(8.9), VALID);
    assert_eq!(on_the_shelf(9.0), ["unstable /2"]);
    assert_eq!(on_the_shelf(12.0), ["unstable /2"]);
}

#[test]
fn an_edge_in_common_with_a_firm_region_bears_nothing() {
    // The plank's left end rests on the overhang of box 2, from exactly where its firm region ends.
    let plank = |x: f64| ([x, 0.0, 20.0], [40.0 - x, 10.0, 1.0]);
    let under = [([0.0; 3], CUBE), ([35.0, 0.0, 0.0], [5.0, 10.0, 20.0]), ([4.0, 0.0, 10.0], CUBE)];
    assert_eq!(stable(&[&under[..], &[plank(9.9)]].concat()), VALID);
    assert_eq!(stable(&[&under[..], &[plank(10.0)]].concat()), ["unstable /3"]);
}

/// A plank on one cube, and 1 above another box.
fn uneven() -> Case {
    Case::new(&[([0.0; 3], CUBE), ([10.0, 0.0, 0.0], [10.0, 10.0, 9.0]), ([0.0, 0.0, 10.0], [20.0, 10.0, 1.0])])
}

#[test]
fn a_top_within_level_within_bears_for_every_rule() {
    let at = |case: &Case, level: f64| case.job("/constraints/level_within", json!(level)).violations();
    let firm = uneven().job("/constraints", json!({"min_support": 1, "stable": true}));
    assert_eq!(at(&firm, 1.0), VALID);
    assert_eq!(at(&firm, 0.99), ["unsupported /2", "unstable /2"]);

    let weak = uneven().job("/items/1/max_top_load", json!(0.49));
    assert_eq!((at(&weak, 0.99), at(&weak, 1.0)), (vec![], vec!["crushed /1".into()]));
    let light = uneven().job("/items/1/weight", json!(0.1)).job("/constraints/max_weight_ratio", json!(2));
    assert_eq!((at(&light, 0.99), at(&light, 1.0)), (vec![], vec!["heavy_on_light /2".into()]));
}

#[test]
fn level_within_lowers_no_box_and_the_floor_does_not_rise() {
    let giving = uneven().job("/constraints/level_within", json!(20));
    assert_eq!(giving.load("/placements/2/position/2", json!(9)).violations(), ["overlap /2"]);
    let over_the_floor = giving.load("/placements/1/position/1", json!(50));
    assert_eq!(over_the_floor.load("/placements/2/support", json!(0.5)).violations(), VALID);
}

#[test]
fn at_each_point_only_the_highest_top_bears() {
    let under_a_sheet = |width: f64| {
        Case::new(&[([0.0; 3], CUBE), ([0.0, 0.0, 10.0], [width, 10.0, 1.0]), ([0.0, 0.0, 11.0], CUBE)])
            .job("/constraints/level_within", json!(1))
    };
    // The sheet covers 0.4 of the cube, and so takes 0.4 of the weight.
    let sheet_carries = |limit| under_a_sheet(4.0).job("/items/1/max_top_load", json!(limit)).violations();
    assert_eq!((sheet_carries(0.4), sheet_carries(0.39)), (vec![], vec!["crushed /1".into()]));

    let on_a_light_cube = |width| {
        let case = under_a_sheet(width).job("/constraints/max_weight_ratio", json!(2));
        case.job("/items/1/weight", json!(2)).job("/items/2/weight", json!(4)).violations()
    };
    assert_eq!((on_a_light_cube(10.0), on_a_light_cube(9.0)), (vec![], vec!["heavy_on_light /2".into()]));
}

#[test]
fn a_slot_hides_no_top_that_its_box_leaves_bare() {
    let case = Case::new(&[([0.0; 3], CUBE), ([1.0, 1.0, 10.0], [8.0, 8.0, 1.0]), ([0.0, 0.0, 11.0], CUBE)]);
    let case = case.job("/items/1/placement_tolerance", json!(1));
    assert_eq!(case.job("/constraints", json!({"level_within": 1, "min_support": 1})).violations(), VALID);
}

#[test]
fn the_top_load_is_that_of_the_axis_that_points_up() {
    let case = tower(2).job("/items/0/max_top_load", json!([1, 0.5, 0]));
    let standing = |axes: [u8; 3]| case.load("/placements/0/axes", json!(axes)).violations();
    assert_eq!(standing([2, 1, 0]), VALID);
    assert_eq!(standing([0, 2, 1]), ["crushed /0"]);
    assert_eq!(standing([0, 1, 2]), ["crushed /0"]);
}

#[test]
fn on_floor_keeps_a_box_down() {
    assert_eq!(tower(2).job("/items/0/on_floor", json!(true)).violations(), VALID);
    assert_eq!(tower(2).job("/items/1/on_floor", json!(true)).violations(), ["off_floor /1"]);
}

#[test]
fn max_layers_counts_an_unbroken_chain_of_own_pieces() {
    let stacked = |order: [&str; 4]| {
        let items = json!([{"id": "a", "size": CUBE, "quantity": 3, "max_layers": 2}, {"id": "b", "size": CUBE}]);
        let put = |case: Case, (index, id)| case.load(&format!("/placements/{index}/item"), json!(id));
        order.into_iter().enumerate().fold(tower(4).job("/items", items), put).violations()
    };
    assert_eq!(stacked(["a", "a", "b", "a"]), VALID);
    assert_eq!(stacked(["b", "a", "a", "a"]), ["too_many_layers /3"]);
}

#[test]
fn carries_reaches_through_the_whole_stack() {
    let case = tower(3).job("/items/1/tags", json!(["light"]));
    let carrying = |case: &Case, tags: Value| case.job("/items/0/carries", tags).violations();
    assert_eq!(carrying(&case, json!(["light", "2"])), VALID);
    assert_eq!(carrying(&case, json!(["light"])), ["not_carried /2"]);
    assert_eq!(carrying(&case.job("/items/1/carries", json!(["2"])), json!(["light"])), ["not_carried /2"]);
    assert_eq!(carrying(&case, json!([])), ["not_carried /1", "not_carried /2"]);
    assert_eq!(carrying(&case, json!(["absent"])), ["not_carried /1", "not_carried /2"]);
    // Above it, without touching it.
    assert_eq!(uneven().job("/items/1/carries", json!(["1"])).violations(), ["not_carried /2"]);
}

#[test]
fn max_weight_ratio_compares_a_box_with_each_that_bears_it() {
    let case = tower(3).job("/items/1/weight", json!(3)).job("/items/2/weight", json!(9));
    let at = |ratio: f64| case.job("/constraints/max_weight_ratio", json!(ratio)).violations();
    assert_eq!(at(3.0), VALID);
    assert_eq!(at(2.99), ["heavy_on_light /1", "heavy_on_light /2"]);
}

#[test]
fn a_violation_names_the_item_and_the_rule() {
    let case = Case::new(&[([0.0; 3], CUBE), ([9.0, 0.0, 10.0], CUBE)])
        .job("/constraints", json!({"min_support": 1, "stable": true, "max_weight_ratio": 0.5}))
        .job("/items/0", json!({"size": CUBE, "max_top_load": 0, "stackable": false, "carries": []}))
        .job("/items/1/on_floor", json!(true));
    let verdict = parse(&case.job).verify(case.solution.to_string().as_bytes()).unwrap();
    let rules = ["min_support", "stable", "max_top_load", "stackable", "on_floor", "carries", "max_weight_ratio"];
    assert_eq!(verdict.violations.len(), rules.len());
    for (violation, rule) in verdict.violations.iter().zip(rules) {
        assert!(violation.detail.starts_with("Item \"") && violation.detail.contains(rule), "{violation}");
    }
}

fn faults(job: &Value) -> Vec<String> {
    let faults = Job::parse(job.to_string().as_bytes()).err().map_or(Vec::new(), |rejection| rejection.faults);
    faults.iter().map(|fault| format!("{} {}", fault.code, fault.pointer)).collect()
}

#[test]
fn the_rules_are_refused_outside_three_dimensional_boxes() {
    let others = [
        json!({"containers": [{"size": [9, null]}], "items": [{"size": [1, 2]}]}),
        json!({"containers": [{"size": [9, 9, 9, null]}], "items": [{"size": [1, 2, 3, 4]}]}),
        json!({"containers": [{"size": [9, 9, null]}], "items": [{"shape": "sphere", "radius": 1}]}),
        json!({"containers": [{"size": [9, 9, null]}], "items": [{"size": [1, 2, 3], "rotation": "free"}]}),
    ];
    for job in others {
        assert_eq!(faults(&with(job.clone(), "/items/0/tags", json!(["any"]))), VALID);
        for (pointer, value) in [
            ("/constraints/stable", json!(true)),
            ("/constraints/level_within", json!(1)),
            ("/constraints/max_weight_ratio", json!(2)),
            ("/items/0/max_top_load", json!([1, 2, 3])),
            ("/items/0/on_floor", json!(true)),
            ("/items/0/max_layers", json!(2)),
            ("/items/0/carries", json!(["0"])),
        ] {
            assert_eq!(faults(&with(job.clone(), pointer, value)), [format!("unsupported {pointer}")], "{job}");
        }
    }
}

#[test]
fn a_rule_with_a_bad_value_is_refused() {
    for (pointer, value, expected) in [
        ("/constraints/stable", json!("yes"), "wrong_type /constraints/stable"),
        ("/constraints/level_within", json!(-1), "out_of_range /constraints/level_within"),
        ("/constraints/max_weight_ratio", json!(0), "out_of_range /constraints/max_weight_ratio"),
        ("/items/0/max_top_load", json!([1, 2]), "wrong_dimensions /items/0/max_top_load"),
        ("/items/0/max_top_load", json!([1, -2, 3]), "out_of_range /items/0/max_top_load/1"),
        ("/items/0/max_layers", json!(0), "out_of_range /items/0/max_layers"),
        ("/items/0/carries", json!("light"), "wrong_type /items/0/carries"),
        ("/items/0/tags", json!([""]), "empty /items/0/tags/0"),
        ("/items/0/tags", json!(vec!["tag"; 257]), "too_many /items/0/tags"),
    ] {
        assert_eq!(faults(&tower(1).job(pointer, value).job), [expected]);
    }
}

#[test]
fn rules_that_leave_too_little_floor_are_refused() {
    let job = |fields: Value| {
        let item = merged(json!({"size": [10, 20, 5], "rotation": "upright"}), fields);
        json!({"containers": [{"size": [20, 20, null]}], "items": [item]})
    };
    assert_eq!(faults(&job(json!({"quantity": 2, "on_floor": true}))), VALID);
    let crowded = job(json!({"quantity": 3, "on_floor": true}));
    assert_eq!(faults(&crowded), ["conflict /items/0/on_floor"]);
    assert_eq!(faults(&with(crowded.clone(), "/items/0/rotation", json!("orthogonal"))), VALID);
    assert_eq!(faults(&with(crowded.clone(), "/containers/0/size", json!([20, null, null]))), VALID);
    assert_eq!(faults(&with(crowded, "/containers/0/size", json!([20, 20, 20]))), VALID);

    assert_eq!(faults(&job(json!({"quantity": 6, "max_layers": 3}))), VALID);
    assert_eq!(faults(&job(json!({"quantity": 7, "max_layers": 3}))), ["conflict /items/0/max_layers"]);
}

#[test]
fn a_tag_that_no_item_has_is_warned_of_only_if_it_looks_misspelt() {
    let warnings = |tag: &str| {
        let item = json!({"id": "sku-12", "size": CUBE, "tags": ["fragile", "A"], "carries": [tag]});
        solve(&json!({"containers": [{"size": CUBE}], "items": [item]}), 1)["warnings"].take()
    };
    for tag in ["fragile", "frozen", "sku-13", "B"] {
        assert_eq!(warnings(tag), json!([]), "{tag}");
    }
    for (tag, meant) in [("Fragile ", "fragile"), ("fragil", "fragile"), ("fargile", "fragile"), ("sku_12", "sku-12")] {
        let warning = &warnings(tag)[0];
        assert_eq!(warning["code"], "unknown_tag");
        assert!(warning["detail"].as_str().unwrap().ends_with(&format!("Did you mean {meant:?}?")), "{warning}");
    }
}

#[test]
fn a_default_that_is_given_up_is_warned_of_with_its_pieces() {
    // The plate can lie only on the post.
    let job = json!({"containers": [{"size": [100, 10, null]}], "items": [
        {"id": "plate", "size": [100, 10, 1], "rotation": "none", "stackable": false},
        {"id": "post", "size": [2, 10, 5], "rotation": "none"},
    ]});
    let result = solve(&job, 20);
    let codes = |result: &Value| list(&result["warnings"]).iter().map(|it| it["code"].clone()).collect::<Vec<_>>();
    assert_eq!(codes(&result), ["low_support", "unstable"]);
    for warning in list(&result["warnings"]) {
        let detail = warning["detail"].as_str().unwrap();
        assert!(detail.contains("given up") && detail.contains("item \"plate\" (placement 1)"), "{detail}");
        let mention = "item \"plate\" (placement 1)";
        let plate = json!({"item": "plate", "inner": false, "container": 0, "placement": 1, "mention": mention});
        assert_eq!((&warning["pieces"], &warning["point"]), (&json!([plate]), &json!(0)));
    }
    let codes_with = |constraints| codes(&solve(&with(job.clone(), "/constraints", constraints), 20));
    assert_eq!(codes_with(json!({"stable": false})), ["low_support"]);
    assert_eq!(codes_with(json!({"min_support": 0.01})), ["unstable"]);
    assert_eq!(codes_with(json!({"min_support": 0})), VALID);
}

#[test]
fn in_two_dimensions_there_is_no_default_but_low_support_is_warned_of() {
    let job = json!({"containers": [{"size": [100, null]}], "items": [
        {"size": [100, 1], "rotation": "none", "stackable": false}, {"size": [2, 5], "rotation": "none"},
    ]});
    let warnings = solve(&job, 20)["warnings"].take();
    assert_eq!((list(&warnings).len(), &warnings[0]["code"]), (1, &json!("low_support")));
    assert!(warnings[0]["detail"].as_str().unwrap().starts_with("A box rests on only 2% of its base"));
}

#[test]
fn a_result_names_its_tallest_stacks_only_with_tolerances() {
    let job = json!({"containers": [{"size": [10, 10, null]}], "items": [{"size": CUBE, "quantity": 3}]});
    let tallest = |job: &Value| solve(job, 2)["solution"]["containers"][0]["load_height"].get("tallest").cloned();
    assert_eq!(tallest(&job), None);
    let bulging = with(with(job, "/items/0/tolerance", json!([0, 0, 1])), "/items/0/rotation", json!("none"));
    assert_eq!(tallest(&bulging), Some(json!({"max": [0, 1, 2], "min": [0, 1, 2]})));
}

#[test]
fn a_claimed_stack_must_set_its_figure_but_may_tie_with_another() {
    // Two stacks of two cubes, whose upper ones bulge, beside an exact post.
    let cubes = [[0.0; 3], [10.0, 0.0, 0.0], [0.0, 0.0, 10.0], [10.0, 0.0, 10.0]].map(|at| (at, CUBE));
    let case = Case::new(&[&cubes[..], &[([20.0, 0.0, 0.0], [10.0, 10.0, 19.0])]].concat());
    let case = case.job("/items/2/tolerance", json!([0, 0, 2])).job("/items/3/tolerance", json!([0, 0, 2]));
    let case = case.load("/load_height", json!({"h": 20.5, "nu_h": 1.5, "min": 19, "max": 22, "nominal": 20}));
    assert_eq!(case.violations(), VALID);
    let claiming = |max: Value, min| case.load("/load_height/tallest", json!({"max": max, "min": min})).violations();
    assert_eq!(claiming(json!([0, 2]), json!([4])), VALID);
    assert_eq!(claiming(json!([1, 3]), json!([4])), VALID);
    assert_eq!(claiming(json!([0, 2]), json!([0, 2])), ["wrong_figure /load_height/tallest/min"]);
    for wrong in [json!([0, 3]), json!([2, 0]), json!([2]), json!([]), json!([0, 9])] {
        assert_eq!(claiming(wrong, json!([4])), ["wrong_figure /load_height/tallest/max"]);
    }
}
