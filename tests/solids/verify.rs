//! The checker judges true shapes, on either side of each limit.

use serde_json::{Value, json};

use crate::common::merged;
use crate::support::{UNTURNED, corners, ell_mesh, ell_parts, job_of, layout, polyhedron, turn, violations};

const VALID: [&str; 0] = [];
/// Some hundred times the precision of these layouts.
const HAIR: f64 = 1e-6;

#[test]
fn concave_pieces_interlock_and_keep_their_clearance() {
    let [parts, mesh] = [json!({"parts": ell_parts()}), json!({"mesh": ell_mesh()})].map(polyhedron);
    for items in [[&parts, &parts], [&parts, &mesh], [&mesh, &mesh]] {
        let judge = |constraints: Value, gap: f64| {
            let poses = [([0.0; 3], UNTURNED), ([3.0 + gap, 2.0 + gap, 0.0], turn(2, 180.0))];
            let job = merged(job_of(json!(items)), json!({"constraints": constraints}));
            violations(&job, &layout(json!({"size": [4, 3, 1]}), &poses))
        };
        assert_eq!(judge(json!({}), 0.0), VALID);
        assert_eq!(judge(json!({"clearance": 0.25}), 0.25), VALID);
        assert_eq!(judge(json!({"clearance": 0.25}), 0.25 - HAIR), ["too_close"]);
        assert_eq!(judge(json!({}), -HAIR), ["outside_container", "overlap"]);
        let pair =
            |distance: f64| json!({"clearance": 0.2, "pair_clearances": [{"items": ["1", "0"], "distance": distance}]});
        assert_eq!(judge(pair(0.0), 0.0), VALID);
        assert_eq!(judge(pair(0.5), 0.4), ["too_close"]);
    }
}

#[test]
fn a_cube_fits_each_container_just_when_its_corners_do() {
    let root = f64::sqrt;
    let octahedron = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1], [0, 0, 0]];
    for gap in [0.0, 0.5] {
        // The corner (1, 1, 1) lies `gap` inside this point of the wall of an ellipsoid, whose normal there is n.
        let normal = [1.0, 2.0, 2.0].map(|part| part / 3.0);
        let on_wall = normal.map(|part| 1.0 + gap * part);
        let support: f64 = (0..3).map(|axis| normal[axis] * on_wall[axis]).sum();
        let semi_axes = [0, 1, 2].map(|axis| root(support * on_wall[axis] / normal[axis]));
        for (slack, expected) in [(0.0, None), (-HAIR, Some(if gap > 0.0 { "too_close" } else { "outside_container" }))]
        {
            let reach = gap + slack;
            for (asked, measures, z) in [
                (json!({"shape": "sphere"}), json!({"radius": root(3.0) + reach}), 0.0),
                (json!({"shape": "cylinder"}), json!({"radius": root(2.0) + reach, "height": 9}), 4.0),
                (json!({"shape": "cylinder"}), json!({"radius": 9, "height": 5.0 + reach}), 4.0),
                (json!({"shape": "lens", "offset": 2}), json!({"offset": 2, "radius": root(11.0) + reach}), 0.0),
                (json!({"shape": "ellipsoid"}), json!({"semi_axes": semi_axes.map(|length| length + slack)}), 0.0),
                (
                    json!({"shape": "polyhedron", "vertices": octahedron}),
                    json!({"scale": 3.0 + root(3.0) * reach}),
                    0.0,
                ),
            ] {
                let job = json!({"containers": [asked], "items": [{"size": [2, 2, 2], "wall_clearance": gap}]});
                let solution = layout(measures, &[([-1.0, -1.0, z - 1.0], UNTURNED)]);
                assert_eq!(violations(&job, &solution), Vec::from_iter(expected), "{job} {solution}");
            }
        }
    }
}

#[test]
fn a_container_keeps_its_measures_and_its_volume_is_checked() {
    let judge = |asked: Value, measures: Value, value: f64| {
        let job = json!({"containers": [asked], "items": [{"size": [1, 1, 1]}]});
        violations(&job, &merged(layout(measures, &[([0.0; 3], UNTURNED)]), json!({"value": value})))
    };
    let (lens, volume) = (json!({"shape": "lens", "offset": 2}), 72.0 * std::f64::consts::PI);
    assert_eq!(judge(lens.clone(), json!({"offset": 2, "radius": 5}), volume), VALID);
    assert_eq!(judge(lens.clone(), json!({"offset": 2, "radius": 5}), volume - 1.0), ["wrong_figure"]);
    assert_eq!(judge(lens.clone(), json!({"offset": 1, "radius": 5}), volume), ["wrong_size"]);
    assert_eq!(judge(lens, json!({"offset": 2, "radius": 2}), volume), ["wrong_size"]);
    let cube = |half: f64| corners([-half; 3], [half; 3]);
    let crate_of = json!({"shape": "polyhedron", "vertices": cube(1.0)});
    assert_eq!(judge(crate_of.clone(), json!({"scale": 2, "vertices": cube(2.0)}), 64.0), VALID);
    assert_eq!(judge(crate_of.clone(), json!({"scale": 2, "vertices": cube(1.0)}), 64.0), ["wrong_size"]);
    assert_eq!(judge(crate_of, json!({"vertices": cube(2.0)}), 64.0), ["wrong_size"]);
}

#[test]
fn each_rotation_allows_its_own_turns() {
    let turns = [UNTURNED, turn(2, 90.0), turn(2, 30.0), turn(0, 90.0), turn(0, 180.0), turn(1, 30.0)];
    for (rotation, allowed) in
        [("none", "100000"), ("upright", "110000"), ("spin", "111000"), ("orthogonal", "110110"), ("free", "111111")]
    {
        let job = job_of([polyhedron(json!({"parts": ell_parts(), "rotation": rotation}))]);
        let judge = |quaternion| violations(&job, &layout(json!({"size": [9, 9, 9]}), &[([4.0; 3], quaternion)]));
        for (quaternion, mark) in turns.into_iter().zip(allowed.chars()) {
            assert_eq!(judge(quaternion), Vec::from_iter((mark == '0').then_some("forbidden_rotation")), "{rotation}");
        }
        assert_eq!(judge([0.0; 4]), ["wrong_quaternion"]);
    }
}

#[test]
fn the_centre_of_mass_is_scaled_and_turned_with_its_piece() {
    let item = json!({"size": [1, 1, 1], "scale": 2, "rotation": "free", "weight": 1, "center_of_mass": [1, 0.5, 0.5]});
    let job = merged(job_of([item]), json!({"constraints": {"balance": {"within": [0, 0, 0]}}}));
    let judge = |position| violations(&job, &layout(json!({"size": [10, 10, 10]}), &[(position, turn(2, 90.0))]));
    assert_eq!(judge([6.0, 3.0, 4.0]), VALID);
    assert_eq!(judge([6.0, 4.0, 4.0]), ["out_of_balance"]);
}
