//! Splits a `multipart/form-data` body into its parts.

use axum::body::Bytes;
use axum::http::StatusCode;
use futures_util::{FutureExt, stream};

use super::problem::Problem;

const MAX_PARTS: usize = 1000;

pub struct Part {
    pub name: String,
    pub file_name: Option<String>,
    pub content_type: String,
    pub bytes: Bytes,
}

pub fn parts(content_type: &str, bytes: Bytes) -> Result<Vec<Part>, Problem> {
    let read = async {
        let body = stream::iter([Ok::<_, std::convert::Infallible>(bytes)]);
        let mut form = multer::Multipart::new(body, multer::parse_boundary(content_type)?);
        let mut parts = Vec::new();
        while parts.len() <= MAX_PARTS
            && let Some(field) = form.next_field().await?
        {
            parts.push(Part {
                name: field.name().unwrap_or_default().to_owned(),
                // Browsers and curl write a quote in a file's name like this.
                file_name: field.file_name().map(|name| name.replace("%22", "\"")),
                content_type: field.content_type().map(ToString::to_string).unwrap_or_default(),
                bytes: field.bytes().await?,
            });
        }
        Ok(parts)
    };
    // The whole body is at hand, so the parser never has to wait.
    match read.now_or_never().unwrap_or(Err(multer::Error::IncompleteStream)) {
        Ok(parts) if parts.len() <= MAX_PARTS => Ok(parts),
        Ok(_) => {
            let detail = format!("The form has more than {MAX_PARTS} parts. Send each file once, with a quantity.");
            Err(Problem::new(StatusCode::PAYLOAD_TOO_LARGE, "too_large", detail))
        }
        Err(error) => {
            let detail = format!("The form is unreadable ({error}). Let your client write it, as curl -F does.");
            Err(Problem::bad_request("bad_form", detail))
        }
    }
}
