//! `phipack import`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use super::files;

/// Show how a job and its packing lists are read
///
/// Prints the job as JSON with every item in it, its "list_warnings", and in "list_readings" what each column was taken
/// for. Nothing is solved. The job's "list" overrides any guess.
#[derive(clap::Args)]
#[command(after_help = "Exit codes: 0 the job was printed, 2 a file could not be read or was refused.")]
pub struct Import {
    /// The job, as JSON; - is standard input
    job: PathBuf,

    /// A packing list or a mesh with the job's items; may be repeated
    #[arg(long, value_name = "FILE")]
    items: Vec<PathBuf>,
}

impl Import {
    pub fn run(self) -> anyhow::Result<ExitCode> {
        let mut readings = Vec::new();
        let job = files::import_job(&self.job, &self.items, &mut readings)?;
        let json = job.imported(&readings)?;
        files::print(|output| output.write_all(json.as_bytes()))?;
        for warning in job.warnings() {
            eprintln!("warning: {warning}");
        }
        Ok(ExitCode::SUCCESS)
    }
}
