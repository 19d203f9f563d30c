//! Feeds the readers of jobs, results, packing lists and meshes. None may panic, hang, or refuse without a reason.
//!
//!     cargo fuzz run --fuzz-dir .ci/fuzz --sanitizer none readers
//!
//! Any job, list or mesh file is a seed. So is a job followed by a zero byte and its result.
//!
//! `cargo fuzz` builds with `--cfg fuzzing`, under which alone the library exports `Upload` and `Attachment`.

#![no_main]

use phipack::{Attachment, Job, Rejection, Upload};

const OUTLINE: &[u8] = br#"{"containers": [{"size": [null, null, null]}]}"#;

fn accepted<T>(outcome: Result<T, Rejection>) -> Option<T> {
    let has_reasons = |it: &Rejection| !it.faults.is_empty() && it.faults.iter().all(|fault| !fault.detail.is_empty());
    outcome.inspect_err(|rejection| assert!(has_reasons(rejection))).ok()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if bytes.starts_with(b"{") {
        let mut documents = bytes.splitn(2, |&byte| byte == 0);
        let job = documents.next().and_then(|job| accepted(Job::parse(job)));
        if let Some((job, result)) = job.zip(documents.next()) {
            accepted(job.verify(result));
        }
    } else {
        for name in ["list.csv", "part.stl", "part.obj"] {
            let file = Attachment { name: Some(name), charset: None, bytes };
            accepted(Upload { job: OUTLINE, files: vec![file] }.into_job());
        }
    }
});
