//! How dense the layouts are, and how a search behaves.

use std::f64::consts::SQRT_2;
use std::sync::mpsc;
use std::thread;

use phipack::{Control, Report};
use serde_json::{Value, json};

use crate::common::{example, loads, number, parse, placements, run, solve, value, with};
use crate::jobs::{assert_close, cube, density, ellipsoid, job, sphere};

/// Ten sizes from 0.6 to 1.5 times the unit, so many of each.
fn graded(unit: f64, each: u32) -> impl Iterator<Item = Value> {
    (6..16).map(move |tenths| sphere(&tenths.to_string(), unit * f64::from(tenths) / 10.0, each))
}

#[test]
fn equal_spheres_reach_the_best_known_cubes_and_balls() {
    for (count, edge) in [(4, 2.0 + SQRT_2), (8, 4.0), (14, 2.0 + 2.0 * SQRT_2), (30, 6.242_641)] {
        assert_close(value(&solve(&job(cube(), [sphere("a", 1.0, count)]), 60)).cbrt(), edge);
    }
    for (count, radius) in [(6, 1.0 + SQRT_2), (13, 3.0), (30, 3.916_492)] {
        let result = solve(&job(json!({"shape": "sphere"}), [sphere("a", 1.0, count)]), 60);
        assert_close(number(&loads(&result)[0]["radius"]), radius);
    }
}

#[test]
fn a_hundred_spheres_beat_the_perfect_crystal_in_a_cube() {
    assert!(value(&solve(&job(cube(), [sphere("a", 1.0, 100)]), 200)).cbrt() < 9.0);
}

#[test]
fn the_twenty_ellipsoids_of_the_paper_reach_their_proven_optima() {
    let boxed = example("twenty-ellipsoids");
    let hull = json!({"shape": "ellipsoid", "semi_axes": [3, 1, 1], "scalable": true});
    let results = [solve(&boxed, 200), solve(&with(boxed, "/containers/0", hull), 200)];
    assert_close(value(&results[0]), 8.0 * 3213.922);
    assert_close(number(&loads(&results[1])[0]["scale"]), 13.0);
    for result in results {
        assert_eq!((&result["solution"]["optimal"], &result["stats"]["stopped_by"]), (&json!(true), &json!("proven")));
    }
}

#[test]
fn the_other_examples_are_packed() {
    assert!(value(&solve(&example("seventy-five-ellipsoids"), 40)) < 8.0 * 4200.0);
    assert!(density(&solve(&example("sphere-bed"), 10)) > 0.59);
    assert_eq!(placements(&solve(&example("spheres-apart"), 10)).len(), 27);
}

#[test]
fn a_bed_of_many_sizes_is_denser_than_a_poured_one() {
    assert!(density(&solve(&job(json!({"shape": "cylinder", "radius": 9}), graded(1.0, 80)), 40)) > 0.6);
}

#[test]
fn a_large_bed_is_packed_by_several_threads_together() {
    let bed = with(job(json!({"size": [50, 50, null]}), graded(1.0, 2000)), "/search/max_starts", json!(25));
    let result = run(&bed, &Control::new(2)).unwrap();
    assert!(density(&result) > 0.55, "{}", density(&result));
}

#[test]
fn the_unit_makes_no_difference() {
    let densities = |unit: f64| {
        let equal = job(json!({"shape": "sphere"}), [sphere("a", unit, 19)]);
        [equal, job(json!({"size": [5.0 * unit, 5.0 * unit, null]}), graded(unit, 1))]
            .map(|it| density(&solve(&it, 80)))
    };
    let [small, large] = [0.001, 1000.0].map(densities);
    assert_close(small[0], large[0]);
    // Rounding may lead a mixture to another minimum, but to no worse a kind.
    assert!((small[1] - large[1]).abs() < 0.01, "{small:?} and {large:?}");
}

#[test]
fn a_seed_gives_the_same_layout_bit_for_bit() {
    for each in [3, 50] {
        let mixture = job(json!({"shape": "cylinder"}), graded(1.0, each));
        let layout = |seed: u64| solve(&with(mixture.clone(), "/search/seed", json!(seed)), 8)["solution"].clone();
        assert_eq!(layout(1), layout(1));
        assert_ne!(layout(1), layout(2));
    }
}

#[test]
fn the_first_start_already_gives_a_valid_layout() {
    assert_eq!(placements(&solve(&job(json!({"shape": "sphere"}), graded(1.0, 500)), 1)).len(), 5000);
}

#[test]
fn a_cancel_keeps_the_best_so_far() {
    let parsed = parse(&with(job(cube(), graded(1.0, 10)), "/search/time_limit_s", json!(3600)));
    let (sender, gains) = mpsc::channel();
    let control = Control::new(2).on_improvement(move |outcome| sender.send(outcome.value()).unwrap());
    let (outcome, seen) = thread::scope(|scope| {
        let search = scope.spawn(|| parsed.solve(&control).unwrap());
        let seen: Vec<_> = gains.iter().take(3).collect();
        control.cancel();
        (search.join().unwrap(), seen)
    });
    assert!(seen[0] > seen[1] && seen[1] > seen[2] && seen[2] >= outcome.value());
    assert_eq!(serde_json::to_value(Report::new(&parsed, &outcome)).unwrap()["stats"]["stopped_by"], "cancelled");
}

#[test]
fn a_small_job_without_limits_ends_by_itself() {
    let result = run(&job(cube(), [sphere("a", 1.0, 5)]), &Control::new(1)).unwrap();
    assert_eq!(result["stats"]["stopped_by"], "patience");
}

#[test]
fn bounds_come_from_the_volume_and_from_the_largest_items() {
    let bound = |job: Value| number(&solve(&job, 2)["solution"]["bound"]);
    assert_close(bound(job(cube(), [sphere("a", 1.0, 200)])), 200.0 * 4.0 * SQRT_2);
    assert_close(bound(job(cube(), [sphere("a", 1.0, 2)])).cbrt(), 2.0 + 2.0 / 3.0_f64.sqrt());
    assert_close(bound(job(json!({"size": [6, 2, null]}), [ellipsoid("a", [3.0, 1.0, 5.0], 2)])), 20.0);
}
