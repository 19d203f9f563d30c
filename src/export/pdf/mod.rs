//! The printed plan: a summary, and then for each container its figures, its list, and how to load it.
//!
//! Pages are drawn directly, with `pdf-writer`. krilla with svg2pdf would bring text shaping, image codecs and a whole
//! SVG renderer into every build, for a plan that needs only lines, flat colours and unjoined letters.

mod block;
mod canvas;
mod entry;
mod file;
mod floor_plan;
mod font;
mod instructions;
mod layers;
mod load;
mod one_page;
mod overview;
mod picture;
mod section;
mod shapes;
mod steps;
mod summary;

use std::io::Write;

use itertools::Itertools;

use super::scene::{Hold, Scene};
use super::view::Models;
use super::wording::{Units, named, numbers, whereabouts};
use super::{ExportError, check_count};
use crate::job::text::shortened;
use crate::job::{Fault, Job, ResultDocument};
use canvas::Style;
use file::File;
use font::Fonts;
use load::{Kind, Load, MAX_NAME};
use section::Section;

const MAX_LOADS: usize = 5000;
const MAX_STEPS: usize = 20_000;
/// Each picture shows the steps before it, so the work grows with the square of these.
const MAX_STEPS_IN_ONE: usize = 2000;
/// The letters in a list of containers or labels. The loading list has all of them.
const MAX_NOTE: usize = 600;

/// The size of a printed plan's pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Paper {
    #[default]
    A4,
    Letter,
}

impl Paper {
    /// Reads the `paper` parameter or flag.
    pub fn parse(name: &str) -> Option<Self> {
        match name {
            "a4" => Some(Self::A4),
            "letter" => Some(Self::Letter),
            _ => None,
        }
    }

    /// In points.
    fn size(self) -> [f64; 2] {
        match self {
            Self::A4 => [595.28, 841.89],
            Self::Letter => [612.0, 792.0],
        }
    }
}

/// The pages of one load, which may stand for several that are packed alike.
struct Chapter<'a> {
    load: Load<'a>,
    /// For the bookmarks and the footers.
    name: String,
    title: String,
    note: Option<String>,
}

pub(super) fn write(
    job: &Job,
    report: &ResultDocument,
    scene: &Scene,
    paper: Paper,
    output: &mut dyn Write,
) -> Result<(), ExportError> {
    let (units, mut models) = (Units::of(job), Models::new(scene.problem));
    let groups = groups(scene, &units);
    let chapters = chapters(scene, &units, &groups)?;
    check_size(&chapters, &mut models)?;

    let (name, fonts) = (shortened(job.name().unwrap_or("Loading plan"), 2 * MAX_NAME), Fonts::new()?);
    let mut file = File::start(output)?;
    let mut section = Section::new(&fonts, paper, name.to_string());
    summary::write(&mut section, job, report, scene, &units, &groups);
    section.finish(&name, "Summary", &mut file)?;
    for chapter in chapters {
        let mut section = Section::new(&fonts, paper, chapter.title);
        chapter.note.iter().for_each(|note| section.paragraph(Style::PLAIN, note));
        write_load(&mut section, &chapter.load, &mut models);
        section.finish(&name, &chapter.name, &mut file)?;
    }
    let embedded = fonts.embed(&mut file)?;
    Ok(file.finish(&name, paper, &embedded)?)
}

/// The indices of the containers that share their pages, since they are packed alike.
fn groups(scene: &Scene, units: &Units) -> Vec<Vec<usize>> {
    let firsts = scene.firsts_alike();
    let first = |&index: &usize| match Kind::of(scene, &scene.holds[index], units, false) {
        Kind::Carton | Kind::Pallet | Kind::Flat => firsts[index],
        // Each vehicle has a crew of its own, who tick off its steps.
        Kind::Vehicle | Kind::Shapes => index,
    };
    (0..scene.holds.len()).into_group_map_by(first).into_values().sorted_unstable().collect()
}

fn chapters<'a>(scene: &'a Scene<'a>, units: &'a Units, groups: &[Vec<usize>]) -> Result<Vec<Chapter<'a>>, Fault> {
    let inner_groups = scene.inner_groups();
    check_count(groups.len() + inner_groups.len(), MAX_LOADS, "different loads", "csv, or split the job")?;
    let kind = |hold: &Hold| named("kind", &hold.container.name, MAX_NAME);
    let mut chapters = Vec::new();
    for group in groups {
        let hold = &scene.holds[group[0]];
        let is_nameless = scene.problem.containers.len() == 1 && &*hold.container.name == "0";
        let kind = if is_nameless { String::new() } else { format!(": {}", kind(hold)) };
        let (noun, numbers) = (if group.len() > 1 { "Containers" } else { "Container" }, numbers(group));
        let name = format!("{noun} {}", shortened(&numbers, MAX_NAME / 4));
        let note = format!("Pack {} containers in this way: {}.", group.len(), shortened(&numbers, MAX_NOTE));
        let (title, note) = (format!("{name} of {}{kind}", scene.holds.len()), (group.len() > 1).then_some(note));
        chapters.push(Chapter { load: Load::new(scene, hold, units, false), name, title, note });
    }
    let Some(inner) = &scene.inner else { return Ok(chapters) };
    for (hold, labels) in inner_groups {
        let name = shortened(labels[0].0, MAX_NAME).into_owned();
        let (title, note) = match labels[..] {
            [(_, container)] => (name.clone(), format!("For container {}.", container + 1)),
            _ => (
                format!("{} × {}, packed alike", labels.len(), kind(hold)),
                format!("{}.", shortened(&whereabouts(&labels), MAX_NOTE)),
            ),
        };
        chapters.push(Chapter { load: Load::new(&inner.scene, hold, units, true), name, title, note: Some(note) });
    }
    Ok(chapters)
}

fn check_size(chapters: &[Chapter], models: &mut Models) -> Result<(), Fault> {
    let steps = || chapters.iter().map(|chapter| chapter.load.steps.len());
    check_count(steps().max().unwrap_or(0), MAX_STEPS_IN_ONE, "steps in one container", "csv or svg")?;
    check_count(steps().sum(), MAX_STEPS, "steps", "csv")?;
    let mut shapes = chapters.iter().filter(|chapter| chapter.load.kind == Kind::Shapes);
    shapes.try_for_each(|chapter| shapes::check(&chapter.load, models))
}

fn write_load(section: &mut Section, load: &Load, models: &mut Models) {
    overview::write_figures(section, load);
    if load.kind == Kind::Shapes {
        return shapes::write(section, load, models);
    }
    if matches!(load.kind, Kind::Vehicle | Kind::Pallet) {
        overview::draw_whole(section, load, models);
    }
    overview::write_list(section, load);
    if load.kind == Kind::Vehicle {
        steps::write(section, load, models);
    } else if load.kind == Kind::Pallet
        && let Some(blocks) = layers::blocks_of(load)
    {
        layers::write(section, load, models, &blocks);
    } else {
        one_page::write(section, load, models);
    }
}
