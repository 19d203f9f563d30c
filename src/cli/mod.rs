//! The command line.

mod backup;
mod files;
mod import;
mod port;
mod progress;
mod serve;
mod service;
mod signals;
mod solve;
mod tips;
mod values;
mod verify;
mod worker;

use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// The exit code when the answer is no: no layout was found, or a layout is invalid.
const NEGATIVE: u8 = 1;

/// The exit code when there is no answer, because of bad input or a failing file. Clap uses it for bad flags.
const TROUBLE: u8 = 2;

/// Packs boxes, drums, spheres and 3D parts into cartons, pallets, vehicles and print builds.
#[derive(Parser)]
#[command(version, max_term_width = 100, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  phipack serve
  phipack solve job.json --time-limit 5 > result.json
  phipack verify job.json result.json";

#[derive(Subcommand)]
enum Command {
    Serve(Box<serve::Serve>),
    Worker(worker::Worker),
    Solve(solve::Solve),
    Verify(verify::Verify),
    Backup(backup::Backup),
    Import(import::Import),
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|error| tips::add_to(error).exit());
    let outcome = match arguments.command {
        Command::Serve(serve) => serve.run(),
        Command::Worker(worker) => worker.run(),
        Command::Solve(solve) => solve.run(),
        Command::Verify(verify) => verify.run(),
        Command::Backup(backup) => backup.run(),
        Command::Import(import) => import.run(),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(TROUBLE)
    })
}

/// The cores that this process may use.
fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, NonZeroUsize::get)
}
