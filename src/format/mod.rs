//! What goes over the wire: jobs in, results out, and layouts to check.

mod claims;
mod covers;
mod export;
mod fault;
mod job;
pub mod limits;
mod list;
mod mesh;
mod reader;
mod report;
mod request;
mod result;
mod solution;
mod text;
mod verdict;

pub use export::Export;
pub(crate) use fault::FaultDocument;
pub use fault::{Fault, Rejection, RejectionKind};
pub use job::Job;
pub use list::{Attachment, Upload};
pub use report::Report;
pub use request::JobSpec;
pub use result::{HeightCap, ResultDocument, StopName};
pub use verdict::Verdict;
pub(crate) use verdict::{VerdictDocument, VerifyRequest, verify_request};
