//! Uses all that the library offers. A change that breaks this file breaks its users.

use std::error::Error;
use std::fmt::Debug;
use std::sync::mpsc;

use phipack::{Control, Failure, Fault, Job, Outcome, Progress, Rejection, RejectionKind, Report, Verdict};
use serde::Serialize;
use serde_json::json;

const CUBES: &[u8] = br#"{"containers": [{"size": [4, 4, null]}], "items": [{"size": [2, 2, 2], "quantity": 8}]}"#;

const _: fn() = || {
    fn is_shared<T: Debug + Send + Sync + 'static>() {}
    fn is_value<T: Clone + Debug + Send + Sync + 'static>() {}
    fn is_error<T: Clone + Error + Send + Sync + 'static>() {}
    fn is_comparable<T: Eq>() {}
    fn is_serialised<T: Serialize>() {}
    fn is_plain<T: Copy + PartialEq>() {}

    is_shared::<Control>();
    let _ = [is_value::<Job>, is_value::<Outcome>, is_value::<Report>, is_value::<Verdict>, is_value::<Progress>];
    let _ = [is_error::<Rejection>, is_error::<Fault>, is_error::<Failure>];
    let _ = [is_comparable::<Fault>, is_comparable::<Failure>, is_comparable::<RejectionKind>];
    let _ = [is_serialised::<Report>, is_serialised::<Verdict>, is_serialised::<Fault>];
    let _ = [is_plain::<Progress>, is_plain::<RejectionKind>];
};

#[test]
fn a_job_is_parsed_solved_watched_and_verified() {
    let job = Job::parse(CUBES).unwrap();
    let (sender, gains) = mpsc::channel();
    let control = Control::new(1).on_improvement(move |outcome: Outcome| sender.send(outcome.value()).unwrap());
    assert_eq!(control.progress(), Progress::default());

    let outcome = job.solve(&control).unwrap();
    assert_eq!((outcome.value(), gains.try_iter().last()), (4.0, Some(4.0)));
    let Progress { fraction, elapsed_s, starts, best, .. } = control.progress();
    assert_eq!((fraction, best), (1.0, Some(4.0)));

    let report = Report::new(&job, &outcome);
    let (whole, brief) = (json!(report), json!(report.without_front_layouts()));
    assert!(elapsed_s >= 0.0 && whole["stats"]["starts"] == starts);
    assert!(whole["pareto"][0]["solution"] == brief["solution"] && brief["pareto"][0]["solution"].is_null());
    let verdict = job.verify(whole.to_string().as_bytes()).unwrap();
    assert_eq!(json!(verdict), json!({"valid": true, "violations": []}));
}

#[test]
fn a_refusal_says_what_is_wrong_and_where() {
    let Rejection { kind, faults, .. } = Job::parse(br#"{"containers": [{"size": [1]}]}"#).unwrap_err();
    let Fault { pointer, code, detail, .. } = &faults[0];
    assert_eq!((kind, pointer.as_str(), *code), (RejectionKind::Invalid, "/items", "missing"));
    assert_eq!(json!(faults), json!([{"pointer": pointer, "code": code, "detail": detail}]));
    assert_eq!(Job::parse(b"{").unwrap_err().kind, RejectionKind::Unreadable);
    assert_eq!(Job::parse(&vec![b' '; 65 << 20]).unwrap_err().kind, RejectionKind::TooLarge);

    let Verdict { valid, violations, .. } = Job::parse(CUBES).unwrap().verify(br#"{"containers": []}"#).unwrap();
    assert_eq!((valid, violations[0].code), (false, "wrong_quantity"));
}

#[test]
fn a_search_without_a_layout_says_why() {
    let control = Control::new(1);
    control.cancel();
    assert_eq!(Job::parse(CUBES).unwrap().solve(&control).unwrap_err(), Failure::Cancelled);
    let codes = [Failure::Cancelled, Failure::Impossible, Failure::NotFound].map(|failure| failure.code());
    assert_eq!(codes, ["cancelled", "no_layout", "no_layout"]);
}
