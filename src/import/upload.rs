//! A job and the files that hold its items, made into one ordinary job.

use std::borrow::Cow;

use itertools::Itertools;
use serde_json::json;
use serde_json::value::RawValue;

use super::inventory::Inventory;
use super::mesh::{MeshFile, Shape};
use super::notes::{self, Notes};
use super::settings::{PerKind, Settings, Target};
use super::table::Table;
use super::table::column::Column;
use super::{draft, files, items};
use crate::job::Job;
use crate::job::fault::{Fault, Faults, Rejection, RejectionKind};
use crate::job::list::ListReading;
use crate::job::mesh::Allowance;
use crate::job::text;
use crate::job::units::{Kind, MILLIMETRE, Unit};
use crate::job::warning::{MAX_WARNINGS, Warning};
use crate::job::written::Fields;

const MAX_PARTS_NAMED: usize = 8;

/// A packing list, or a mesh if its name ends in `.stl`, `.obj`, `.ply` or `.3mf`.
pub struct Attachment<'u> {
    /// The file's name, where it has one.
    pub name: Option<&'u str>,
    /// The encoding of a text file, where the sender names one.
    pub charset: Option<&'u str>,
    /// The whole file.
    pub bytes: &'u [u8],
}

impl Attachment<'_> {
    pub(crate) fn is_mesh(&self) -> bool {
        self.mesh().is_some()
    }

    fn mesh(&self) -> Option<MeshFile<'_>> {
        MeshFile::new(self.name?, self.bytes)
    }
}

/// A job whose items are in files.
pub struct Upload<'u> {
    /// JSON, which needs no `items`.
    pub job: &'u [u8],
    /// Their items follow the job's own.
    pub files: Vec<Attachment<'u>>,
}

/// An item that the job's own JSON lists.
struct OwnItem<'j> {
    fields: Fields<'j>,
    /// The index of the file that gave it a mesh.
    file: Option<usize>,
    /// Its id, while it has no form and so awaits a mesh of that name.
    awaited: Option<String>,
}

impl<'j> OwnItem<'j> {
    fn new(fields: Fields<'j>) -> Self {
        Self { awaited: draft::awaited_mesh(&fields), fields, file: None }
    }
}

/// What the files have given so far.
struct Reading<'j> {
    settings: Settings,
    /// Those of `list.columns` that have named a column.
    used_keys: Vec<String>,
    own_items: Vec<OwnItem<'j>>,
    inventory: Inventory,
    /// For each file, the columns that were read.
    columns: Vec<Vec<Column>>,
    /// A unit of each kind that a list used.
    used: PerKind<Option<Unit>>,
    allowance: Allowance,
}

impl Upload<'_> {
    /// The way in for the fuzz target. What would be stored of a job must be a job.
    #[cfg(fuzzing)]
    pub fn into_job(self) -> Result<Job, Rejection> {
        let job = self.read(&mut Vec::new())?;
        assert!(Job::parse_quickly(job.request().as_bytes()).is_ok());
        Ok(job)
    }

    /// The job, whose request is plain JSON with every item in it. A rejection has the faults of the job and of all
    /// files, those of a list by row and column. `readings` learns how each list was read, even one that is refused.
    pub(crate) fn read(self, readings: &mut Vec<ListReading>) -> Result<Job, Rejection> {
        let text = text::decode(self.job)?;
        let mut job = Fields::read(&text)?;
        let own_json = job.get("items").unwrap_or("[]").to_owned();
        let own_items = serde_json::from_str::<Vec<&RawValue>>(&own_json)
            .ok()
            .and_then(|items| items.into_iter().map(|raw| Fields::of(raw).ok().map(OwnItem::new)).collect());
        // With `items` of the wrong type, the job is refused as it stands.
        let Some(own_items) = own_items.filter(|_| !self.files.is_empty()) else { return Job::parse_quickly(self.job) };
        let mut reading = Reading {
            settings: draft::settings(&job)?,
            used_keys: Vec::new(),
            own_items,
            inventory: Inventory::default(),
            columns: Vec::new(),
            used: PerKind::default(),
            allowance: Allowance::default(),
        };
        let mut faults = Faults::default();
        let mut warnings = Vec::new();
        for file in &self.files {
            let mut notes = Notes::new(file.name, &mut faults);
            reading.read(file, readings, &mut notes).map_err(|rejection| in_file(rejection, file))?;
            let label = file.name.filter(|_| self.files.len() > 1).map(|name| text::quoted(name) + ": ");
            let labelled = |it: Warning| Warning { detail: label.clone().unwrap_or_default() + &it.detail, ..it };
            warnings.extend(notes.into_warnings().into_iter().map(labelled));
        }
        let assumptions = reading.write_into(&mut job, warnings);
        match Job::parse_quickly(job.json().as_bytes()) {
            Ok(job) => faults.judge(Some(job)),
            Err(rejection) if faults.count() == 0 && rejection.faults[0].pointer.is_empty() => Err(rejection),
            Err(rejection) => {
                // Where every row is faulty, it is no news that the job has no items.
                let has_faulty_list = faults.count() > 0;
                let is_news = |fault: &Fault| !(has_faulty_list && fault.pointer == "/items" && fault.code == "empty");
                for mut fault in rejection.faults.into_iter().filter(is_news) {
                    if matches!(fault.code, "too_large" | "too_heavy") {
                        fault.detail += &assumptions;
                    }
                    faults.push(reading.trace(fault, &self.files));
                }
                faults.judge(None)
            }
        }
        .map_err(by_row)
    }
}

impl Reading<'_> {
    fn read(&mut self, file: &Attachment, readings: &mut Vec<ListReading>, notes: &mut Notes) -> Result<(), Rejection> {
        self.inventory.file = self.columns.len();
        self.columns.push(Vec::new());
        if let Some(mesh) = file.mesh() {
            return self.add_mesh(&mesh, notes).map_err(|fault| Rejection {
                kind: RejectionKind::Invalid,
                faults: vec![Fault { pointer: "/items".into(), ..fault }],
            });
        }
        let (settings, mut text) = (&self.settings, Cow::default());
        let mut sheet = files::read(file.bytes, file.charset, &mut text, &settings.overrides, notes)?;
        if settings.overrides.skip_hidden_rows == Some(true) {
            sheet.rows.retain(|row| !row.is_hidden);
        }
        let mut reading = ListReading::new(file.name, sheet.name.clone(), sheet.siblings.clone());
        let table = Table::find(&sheet, settings, &mut reading, &mut self.used_keys, notes);
        readings.push(reading);
        if let Some(table) = table {
            let used = items::read(&table, settings, notes, |line, notes| self.inventory.add(line, notes));
            self.used = PerKind { length: used.length.or(self.used.length), weight: used.weight.or(self.used.weight) };
            self.columns[self.inventory.file] = table.columns;
        }
        Ok(())
    }

    fn add_mesh(&mut self, mesh: &MeshFile, notes: &mut Notes) -> Result<(), Fault> {
        let shapes = mesh.shapes(&self.settings.targets.length, &mut self.allowance, notes)?;
        if mesh.is_build() {
            self.used.length = self.used.length.or(Some(MILLIMETRE));
        }
        if self.awaiting(&mesh.id).is_some() && shapes.iter().all(|shape| shape.id != mesh.id) {
            let detail = format!(
                "The job has an item {}, but the file of that name holds {} parts. Name an item after each part that needs one, as in {}.",
                text::quoted(&mesh.id),
                shapes.len(),
                shapes.iter().take(MAX_PARTS_NAMED).map(|shape| text::quoted(&shape.id)).join(", ")
            );
            return Err(Fault::new("", "conflict", detail));
        }
        shapes.into_iter().for_each(|shape| self.add_shape(shape, notes));
        Ok(())
    }

    fn awaiting(&self, id: &str) -> Option<usize> {
        self.own_items.iter().position(|item| item.awaited.as_deref() == Some(id))
    }

    fn add_shape(&mut self, Shape { id, quantity, json }: Shape, notes: &mut Notes) {
        let Some(index) = self.awaiting(&id) else {
            let traits = format!(r#"{{"shape":"polyhedron","mesh":{json}}}"#);
            return self.inventory.add_json(id, quantity, traits, None, notes);
        };
        let item = &mut self.own_items[index];
        item.fields.set("shape", json!("polyhedron").to_string());
        item.fields.set("mesh", json);
        if quantity > 1 && item.fields.get("quantity").is_none() {
            item.fields.set("quantity", quantity.to_string());
        }
        (item.file, item.awaited) = (Some(self.inventory.file), None);
    }

    /// Gives what was assumed of the job's units, for a message about an item that does not fit.
    fn write_into(&self, job: &mut Fields, mut warnings: Vec<Warning>) -> String {
        let mut assumptions = String::new();
        for (kind, name) in [(Kind::Length, "length"), (Kind::Weight, "weight")] {
            let (Some(used), Target::Default(target)) = (self.used.of(kind), self.settings.targets.of(kind)) else {
                continue;
            };
            draft::set_unit(job, name, target.symbol());
            // A preset knows its units, so nothing is assumed of its figures.
            if used != target && (!self.own_items.is_empty() || draft::may_have_own_figures(job, kind)) {
                let (used, target) = (used.symbol(), target.symbol());
                let detail = format!(
                    "The job names no unit of {name}, so its own numbers are taken as {target}, and the list's {used} were \
                     converted to that."
                );
                assumptions += &format!(" {detail}");
                warnings.insert(0, Warning::new("unit_assumed", detail));
            }
        }
        let unused = self.settings.overrides.columns.iter().filter(|it| !self.used_keys.contains(&it.key));
        let unused = unused.map(|it| text::quoted(&it.key)).join(", ");
        if !unused.is_empty() && self.columns.iter().any(|columns| !columns.is_empty()) {
            let detail = format!("The job's list.columns has {unused}, which no column is headed. It had no effect.");
            warnings.insert(0, Warning::new("unknown_override", detail));
        }
        let kept = self.own_items.iter().filter(|item| item.file.is_none()).count();
        if kept > 0 {
            let detail = format!("The job has items of its own ({kept}), which are packed with those of the files.");
            warnings.insert(0, Warning::new("items_added", detail));
        }
        let own_items = self.own_items.iter().map(|item| item.fields.json());
        let items = own_items.chain(self.inventory.entries.iter().map(|entry| entry.json()));
        job.set("items", format!("[\n{}\n]", itertools::join(items, ",\n")));
        if !warnings.is_empty() {
            warnings.truncate(MAX_WARNINGS);
            job.set("list_warnings", json!(warnings).to_string());
        }
        job.remove("list_readings");
        assumptions
    }

    /// Points a fault of the finished job at the file, row and column that its item came from.
    fn trace(&self, fault: Fault, files: &[Attachment]) -> Fault {
        let mut steps = fault.pointer.strip_prefix("/items/").unwrap_or_default().split('/');
        let Some(index) = steps.next().and_then(|index| index.parse::<usize>().ok()) else { return fault };
        if let Some(item) = self.own_items.get(index) {
            return Fault { file: item.file.and_then(|file| files[file].name).map(str::to_owned), ..fault };
        }
        let Some(entry) = self.inventory.entries.get(index - self.own_items.len()) else { return fault };
        let (field, axis) = (steps.next().unwrap_or_default(), steps.next().and_then(|axis| axis.parse().ok()));
        let columns: Vec<_> =
            self.columns[entry.file].iter().filter(|column| column.meaning.field() == Some(field)).collect();
        let column = if columns.len() == 1 { columns.first() } else { axis.and_then(|axis: usize| columns.get(axis)) };
        notes::fault_at(
            files[entry.file].name,
            entry.row,
            column.map(|column| &column.place),
            fault.code,
            &fault.detail,
        )
    }
}

fn in_file(mut rejection: Rejection, file: &Attachment) -> Rejection {
    rejection.faults.iter_mut().for_each(|fault| fault.file = file.name.map(str::to_owned));
    rejection
}

/// The job's faults come first, then each file's from the top down.
fn by_row(mut rejection: Rejection) -> Rejection {
    rejection.faults.sort_by_cached_key(|fault| (fault.code == "more_faults", fault.file.clone(), fault.row));
    rejection
}
