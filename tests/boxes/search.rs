//! The `search` settings, and what a search tells while it runs.

use std::sync::{Arc, Mutex, mpsc};

use phipack::{Control, Failure};
use serde_json::{Value, json};

use crate::common::{assorted, loads, number, parse, run, solve, try_solve, value};

fn tower(search: Value) -> Value {
    json!({"containers": [{"size": [101, 97, null]}], "items": assorted(40), "search": search})
}

#[test]
fn one_thread_and_max_starts_give_the_same_result_every_time() {
    let mut cartons = tower(json!({"seed": 7}));
    cartons["containers"] = json!([{"size": [60, 60, 60]}, {"size": [80, 70, 50], "cost": 1.2}]);
    for job in [tower(json!({"seed": 7})), cartons] {
        let [first, second] = [(); 2].map(|()| solve(&job, 40));
        assert_eq!(first["solution"], second["solution"]);
        assert_eq!((&first["stats"]["starts"], &first["stats"]["stopped_by"]), (&json!(40), &json!("max_starts")));
    }
}

#[test]
fn another_seed_gives_another_layout() {
    assert_ne!(loads(&solve(&tower(json!({"seed": 1})), 30)), loads(&solve(&tower(json!({"seed": 2})), 30)));
}

#[test]
fn one_start_gives_a_layout_and_more_give_a_better_one() {
    let [first, later] = [1, 30].map(|starts| solve(&tower(json!({})), starts));
    assert!(value(&later) < value(&first));
    assert!(number(&later["solution"]["bound"]) < value(&later) && later["solution"]["optimal"] == false);
}

#[test]
fn each_limit_names_itself() {
    for (search, cause) in [(json!({"time_limit_s": 0.001}), "time_limit"), (json!({"patience_s": 0.001}), "patience")]
    {
        assert_eq!(run(&tower(search), &Control::new(2)).unwrap()["stats"]["stopped_by"], cause);
    }
}

#[test]
fn a_small_job_without_limits_ends_when_gains_dry_up() {
    let job = json!({"containers": [{"size": [null, null, null]}], "items": assorted(4)});
    assert_eq!(run(&job, &Control::new(1)).unwrap()["stats"]["stopped_by"], "patience");
}

#[test]
fn a_handful_of_boxes_is_proven_by_exhaustive_search() {
    let result = solve(&json!({"containers": [{"size": [50, 45, null]}], "items": assorted(5)}), 10_000);
    assert_eq!((&result["stats"]["stopped_by"], &result["solution"]["optimal"]), (&json!("proven"), &json!(true)));
    assert_eq!(result["solution"]["bound"], result["solution"]["value"]);
}

#[test]
fn every_gain_is_told_and_none_is_worse_than_the_last() {
    let values = Arc::new(Mutex::new(Vec::new()));
    let told = Arc::clone(&values);
    let control = Control::new(2).on_improvement(move |outcome| told.lock().unwrap().push(outcome.value()));
    let result = run(&tower(json!({"max_starts": 30})), &control).unwrap();
    let values = values.lock().unwrap();
    assert!(values.len() > 2 && values.is_sorted_by(|earlier, later| earlier > later), "{values:?}");
    let progress = control.progress();
    assert_eq!((values.last(), progress.best), (Some(&value(&result)), Some(value(&result))));
    assert_eq!((progress.fraction, progress.starts), (1.0, 30));
}

#[test]
fn a_cancel_keeps_the_best_so_far() {
    let (tell, told) = mpsc::channel();
    let control = Control::new(2).on_improvement(move |outcome| tell.send(outcome.value()).unwrap());
    std::thread::scope(|scope| {
        let search = scope.spawn(|| run(&tower(json!({"time_limit_s": 3600})), &control).unwrap());
        let first = told.recv().unwrap();
        control.cancel();
        let result = search.join().unwrap();
        assert!(value(&result) <= first && result["stats"]["stopped_by"] == "cancelled");
    });
}

#[test]
fn a_cancel_before_the_start_gives_no_layout() {
    let control = Control::new(1);
    control.cancel();
    assert_eq!(parse(&tower(json!({}))).solve(&control).unwrap_err(), Failure::Cancelled);
}

#[test]
fn a_cap_that_cannot_be_met_fails_the_job() {
    let job = |cap| json!({"objective": "min_height", "containers": [{"size": [10, 10, cap]}], "items": [{"size": [6, 6, 6], "quantity": 2}]});
    assert_eq!(try_solve(&job(11.9), 100).unwrap_err(), Failure::Impossible);
    assert_eq!(value(&solve(&job(12.0), 100)), 12.0);
}
