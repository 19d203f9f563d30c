//! Child processes that never outlive their test.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, thread};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use super::database::url_in;

/// Turns a hang into a failure. No passing test comes near it.
pub const PATIENCE: Duration = Duration::from_secs(120);

pub struct Process {
    child: Child,
    log: Receiver<String>,
}

pub struct Exit {
    pub code: Option<i32>,
    pub output: String,
    /// What standard error said after the last line awaited.
    pub log: String,
}

/// The binary, in a directory, on its database, and with none of the caller's settings.
pub fn phipack(directory: &Path, arguments: &[&str]) -> Command {
    let binary = env::var_os("PHIPACK_TEST_BINARY").unwrap_or(env!("CARGO_BIN_EXE_phipack").into());
    let mut command = Command::new(binary);
    command.current_dir(directory).args(arguments).env_clear();
    command.envs(url_in(directory).map(|url| ("PHIPACK_DATABASE", url)));
    command
}

pub fn on_path(program: &str) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).map(|directory| directory.join(program)).find(|path| path.is_file())
}

/// Asks until there is an answer, for what sends no signal.
#[track_caller]
pub fn eventually<T>(mut ask: impl FnMut() -> Option<T>) -> T {
    let began = Instant::now();
    loop {
        if let Some(answer) = ask() {
            return answer;
        }
        assert!(began.elapsed() < PATIENCE, "what was awaited did not happen");
        thread::sleep(Duration::from_millis(25));
    }
}

impl Process {
    pub fn spawn(mut command: Command, input: &str) -> Self {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let lines = BufReader::new(child.stderr.take().unwrap()).lines();
        let (sender, log) = mpsc::channel();
        thread::spawn(move || {
            for line in lines.map_while(Result::ok) {
                // Shown only if the test fails.
                eprintln!("{line}");
                let _ = sender.send(line);
            }
        });
        Self { child, log }
    }

    /// Waits for a line of standard error that holds `marker`, and gives what follows the marker.
    pub fn await_log(&self, marker: &str) -> String {
        loop {
            let line = self.log.recv_timeout(PATIENCE).unwrap_or_else(|_| panic!("no line with {marker:?} came"));
            if let Some((_, rest)) = line.split_once(marker) {
                return rest.to_owned();
            }
        }
    }

    pub fn id(&self) -> i32 {
        self.child.id().try_into().unwrap()
    }

    pub fn signal(&self, signal: Signal) {
        kill(Pid::from_raw(self.id()), signal).unwrap();
    }

    pub fn finish(mut self) -> Exit {
        let mut stdout = self.child.stdout.take().unwrap();
        let (sender, output) = mpsc::channel();
        thread::spawn(move || {
            let mut bytes = Vec::new();
            stdout.read_to_end(&mut bytes).unwrap();
            sender.send(String::from_utf8_lossy(&bytes).into_owned())
        });
        let output = output.recv_timeout(PATIENCE).expect("the process did not end");
        let code = self.child.wait().unwrap().code();
        Exit { code, output, log: self.log.iter().collect::<Vec<_>>().join("\n") }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
