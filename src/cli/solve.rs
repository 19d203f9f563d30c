//! `phipack solve`.

use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use super::progress::Display;
use super::{NEGATIVE, cores, files, signals, values};
use crate::export::{Export, ExportError, Exporter, Paper};
use crate::job::{Choice, Fault, HeightCap, Job, ResultDocument};
use crate::solve::{Control, Failure, Outcome};

/// Often enough to look smooth.
const REFRESH_INTERVAL: Duration = Duration::from_millis(100);

/// Solve one job without a server
///
/// The result goes to standard output. Ctrl-C ends the search and prints the best layout so far. Flags
/// override the job's own "search" settings.
#[derive(clap::Args)]
#[command(
    after_help = "Exit codes: 0 a result was printed, 1 no layout was found, or none within the limits, 2 the job was \
                  unreadable or refused."
)]
pub struct Solve {
    /// The job, as JSON; - is standard input
    job: PathBuf,

    /// Stop after so many seconds
    #[arg(long, value_name = "SECONDS", value_parser = values::time_limit, allow_negative_numbers = true)]
    time_limit: Option<Duration>,

    /// Solver threads [default: the job's, or else the cores]
    #[arg(long, value_name = "N", value_parser = values::threads, allow_negative_numbers = true)]
    threads: Option<usize>,

    /// The seed of the search [default: the job's, or else 0]
    #[arg(long, value_name = "N", value_parser = values::whole(0..=u64::MAX), allow_negative_numbers = true)]
    seed: Option<u64>,

    /// Give every point of the Pareto front its own layout
    #[arg(long, value_name = "WHICH", value_parser = ["all"])]
    layouts: Option<String>,

    /// Choose the layout of least error whose height (h) is at most this
    #[arg(long, value_name = "LENGTH", value_parser = values::length, allow_negative_numbers = true)]
    max_h: Option<f64>,

    /// Choose the layout of least error whose height at worst (h + nu_h) is at most this
    #[arg(long, value_name = "LENGTH", value_parser = values::length, allow_negative_numbers = true)]
    #[arg(conflicts_with = "max_h")]
    max_height: Option<f64>,

    /// Choose the lowest layout whose ± error (nu_h) is at most this, and that keeps any limit on its height
    #[arg(long, value_name = "LENGTH", value_parser = values::length, allow_negative_numbers = true)]
    max_nu_h: Option<f64>,

    /// The result as JSON, a loading list (csv), a printed plan (pdf), a drawing (svg) or a 3D model (glb, stl, 3mf)
    #[arg(long, value_parser = ["json", "csv", "csv-semicolon", "pdf", "svg", "glb", "stl", "3mf"], default_value = "json")]
    format: String,

    /// The paper of --format pdf [default: a4]
    #[arg(long, value_parser = ["a4", "letter"])]
    paper: Option<String>,

    /// How to show progress on standard error
    #[arg(long, value_name = "STYLE", default_value = "bar")]
    progress: ProgressStyle,

    /// A packing list (CSV, TSV, xlsx, xls or ods) or a mesh (STL, OBJ, PLY or 3MF) with the job's items; may be repeated
    #[arg(long, value_name = "FILE")]
    items: Vec<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ProgressStyle {
    /// A bar, if standard error is a terminal
    Bar,
    /// A line whenever the best value improves
    Lines,
    /// Nothing
    None,
}

impl Solve {
    pub fn run(self) -> anyhow::Result<ExitCode> {
        let job = Arc::new(self.read_job()?);
        let export = self.export(&job)?;
        let choice = self.choice();
        choice.check(&job, flag_for)?;
        let display = match self.progress {
            ProgressStyle::Bar => Display::bar(),
            ProgressStyle::Lines => Display::Lines { shown: None },
            ProgressStyle::None => Display::Quiet,
        };
        // It has a thread of its own, so that a second Ctrl-C is heard while the result is being written.
        let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(1).enable_all().build()?;
        let mut report = match runtime.block_on(search(job.clone(), display))? {
            Ok(outcome) => ResultDocument::new(&job, &outcome),
            Err(failure) => {
                eprintln!("error: {failure} ({})", failure.code());
                return Ok(ExitCode::from(NEGATIVE));
            }
        };
        if let Err(fault) = report.choose(choice, flag_for) {
            files::print(|output| Ok(serde_json::to_writer(output, &report)?))?;
            eprintln!("error: {fault}\nThe whole front was written as JSON instead, so that it is not lost.");
            return Ok(ExitCode::from(NEGATIVE));
        }
        let report = if self.layouts.is_some() { report } else { report.without_front_layouts() };
        let print_json = || files::print(|output| Ok(serde_json::to_writer(output, &report)?));
        match export {
            None => print_json()?,
            Some(export) => {
                if let Some(fault) = print_export(&Exporter::new(job, report.clone())?, export)? {
                    print_json()?;
                    anyhow::bail!("{fault}\nThe result was written as JSON instead, so that it is not lost.");
                }
                // Only JSON has a place for them.
                report.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
            }
        }
        Ok(ExitCode::SUCCESS)
    }

    fn choice(&self) -> Choice {
        let height = self.max_h.map(HeightCap::Mean).or(self.max_height.map(HeightCap::Worst));
        Choice { height, error: self.max_nu_h }
    }

    /// Refuses before the search what could not be written after it.
    fn export(&self, job: &Job) -> anyhow::Result<Option<Export>> {
        let mut export = Export::parse(&self.format).flatten();
        if let Some(paper) = self.paper.as_deref().and_then(Paper::parse) {
            export = export.and_then(|export| export.on(paper));
            anyhow::ensure!(export.is_some(), "only the printed plan has a paper; add --format pdf, or remove --paper");
        }
        let Some(export) = export else { return Ok(None) };
        export.check(job).map_err(anyhow::Error::msg)?;
        if matches!(export, Export::Pdf(_) | Export::Glb | Export::Stl | Export::ThreeMf)
            && std::io::stdout().is_terminal()
        {
            anyhow::bail!("this format is binary; send it to a file, as in > layout.{}", export.extension());
        }
        Ok(Some(export))
    }

    fn read_job(&self) -> anyhow::Result<Job> {
        let mut job = files::read_job(&self.job, &self.items)?;
        if let Some(limit) = self.time_limit {
            job.set_time_limit(limit);
        }
        if let Some(threads) = self.threads {
            job.set_threads(threads);
        }
        if let Some(seed) = self.seed {
            job.set_seed(seed);
        }
        Ok(job)
    }
}

/// Gives the fault if the layout does not suit the format, and then prints nothing.
fn print_export(exporter: &Exporter, export: Export) -> anyhow::Result<Option<Fault>> {
    let mut unfit = None;
    files::print_bytes(|output| match exporter.write(export, output) {
        Err(ExportError::Output(error)) => Err(error),
        Err(ExportError::Unfit(fault)) => {
            unfit = Some(fault);
            Ok(())
        }
        Ok(()) => Ok(()),
    })?;
    if unfit.is_none() && exporter.is_zipped(export) {
        eprintln!("note: the layout has several containers, so this is a zip with a 3MF file for each; name it .zip");
    }
    Ok(unfit)
}

fn flag_for(parameter: &str) -> String {
    format!("--{}", parameter.replace('_', "-"))
}

async fn search(job: Arc<Job>, mut display: Display) -> anyhow::Result<Result<Outcome, Failure>> {
    let stop = signals::stop_token()?;
    let control = Arc::new(Control::new(job.threads().unwrap_or_else(cores)));
    let mut solving = tokio::task::spawn_blocking({
        let control = control.clone();
        move || job.solve(&control)
    });
    let mut refresh = tokio::time::interval(REFRESH_INTERVAL);
    let solved = loop {
        tokio::select! {
            solved = &mut solving => break solved,
            _ = refresh.tick() => display.show(&control.progress()),
            () = stop.cancelled() => {
                control.cancel();
                break solving.await;
            }
        }
    };
    display.finish(&control.progress());
    Ok(solved?)
}
