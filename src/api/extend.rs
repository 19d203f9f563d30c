//! `POST /v1/jobs/{id}/extend`.

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::response::Response;

use super::body::BodyBytes;
use super::job_view::JobView;
use super::parameters::{JobPath, Parameters};
use super::problem::Problem;
use super::submit::{Candidate, SubmitOptions};
use super::{Api, blocking};
use crate::job::{Job, footprint};
use crate::store::JobRecord;

/// Search longer
///
/// Makes a new job that starts from this one's result and front, and never reports a worse one. It is the same job but
/// for its `search`. Of that, an omitted `threads`, `method` or `arrange` is this job's, and an omitted `seed` is this
/// job's plus 1.
#[utoipa::path(
    post,
    path = "/v1/jobs/{id}/extend",
    tag = "Jobs",
    request_body(content = ref("#/components/schemas/Search"), content_type = "application/json"),
    params(
        JobPath,
        ("wait" = Option<f64>, Query, minimum = 0, maximum = 86400, nullable = false,
            description = "Hold the reply for up to so many seconds, until the new job ends."),
        ("Prefer" = Option<String>, Header, nullable = false, description = "`wait=S` does the same as `?wait=S`."),
        ("Idempotency-Key" = Option<String>, Header, nullable = false, min_length = 1, max_length = 255,
            description = "Sending the same key and body to the same job again returns the first extension."),
    ),
    responses(
        (status = 200, body = JobView, headers(("Location" = String, description = "The new job's path.")),
            description = "The new job ended within the wait. If it succeeded, it carries `result`."),
        (status = 202, body = JobView, headers(("Location" = String, description = "The new job's path.")),
            description = "The new job is stored, and will not be lost."),
        (status = 400, description = "The body, a parameter or a header is unreadable."),
        (status = 409, description = "The job is still queued or running."),
        (status = 413, description = "The body is past a size limit."),
        (status = 415, description = "The body is compressed otherwise than by gzip."),
        (status = 422, description = "The search is invalid, or its key was used for something else."),
        (status = 429, description = "The caller has as many queued jobs, or stores as much, as it may."),
    ),
)]
pub async fn extend_job(
    State(api): State<Api>,
    earlier: JobRecord,
    mut parameters: Parameters,
    headers: HeaderMap,
    BodyBytes(search): BodyBytes,
) -> Result<Response, Problem> {
    let options = SubmitOptions::read(&mut parameters, &headers);
    parameters.finish()?;
    // A job that goes on could overtake its extension.
    if !earlier.status.is_final() {
        let detail = format!(
            "The job is still {}. Wait for it with GET /v1/jobs/{{id}}?wait=30, or cancel it, which keeps its best \
             so far. Then extend it.",
            earlier.status.name()
        );
        return Err(Problem::new(StatusCode::CONFLICT, "not_ended", detail));
    }
    // The job is read twice, as it was and as it will be.
    let (request, memory) = api.read_request(&earlier, |length| 2 * footprint::of_request(length)).await?;
    let job = blocking(move || {
        let job = Job::parse_quickly(request.as_bytes()).map_err(Problem::internal)?;
        Ok(Candidate::new(job.extended(&search)?, memory))
    });
    api.accept(earlier.owner, job.await?, Some(earlier.id), options).await
}
