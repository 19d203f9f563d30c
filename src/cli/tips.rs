//! What to do about the usual mistakes in a command line, where clap only says that there is one.

use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue, Error, ErrorKind};

pub const JOB_FOR_ITEMS: &str = "lists and meshes go after --items, with a job that holds the container, such as \
    {\"containers\": [{\"size\": [1200, 800, null]}]}";

pub fn add_to(mut error: Error) -> Error {
    if let Some(tip) = tip(&error) {
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![StyledStr::from(tip)]));
    }
    error
}

fn tip(error: &Error) -> Option<String> {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let argument = context(ContextKind::InvalidArg);
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let file = context(ContextKind::InvalidSubcommand);
            file.contains('.').then(|| format!("to pack a job, run: phipack solve {file}"))
        }
        ErrorKind::UnknownArgument => match argument.as_str() {
            "-o" | "--out" | "--output" => Some("the result goes to standard output; save it with > FILE".into()),
            "-p" | "--port" | "--host" | "--bind" => Some("give the address as --listen 127.0.0.1:8081".into()),
            "--container" => Some(JOB_FOR_ITEMS.into()),
            _ => None,
        },
        ErrorKind::MissingRequiredArgument if argument.contains("<JOB>") => {
            Some(format!("JOB is a JSON file; {JOB_FOR_ITEMS}"))
        }
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => {
            let flag = argument.strip_prefix("--")?.split(' ').next()?;
            let variable = format!("PHIPACK_{}", flag.to_uppercase().replace('-', "_"));
            (std::env::var(&variable).ok()? == context(ContextKind::InvalidValue))
                .then(|| format!("the variable {variable} has this value; change or unset it"))
        }
        _ => None,
    }
}
