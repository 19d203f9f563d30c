//! A first plan for a job of any size: a greedy pass as far as there is time for it, and piles for the rest.

use std::sync::Arc;

use super::admission;
use super::cargo::Cargo;
use super::plan::{self, Plan};
use super::value_correction::ValueCorrection;
use crate::solve::boxes::engines::first_layout::{Cursor, Piles};
use crate::solve::boxes::model::{Model, Packing};
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// With more pieces and more item types than these, even one pass takes a while, so piles make the first layout.
const PILED_ABOVE: (usize, usize) = (2000, 20);

pub fn make<const N: usize>(cargo: &Cargo<N>, is_selective: bool, meter: &mut Meter) -> Plan<N> {
    let (model, fresh) = (cargo.model, || ValueCorrection::new(cargo.model.item_types.len()));
    let mut plan = Plan { loads: Vec::new(), left: plan::everything(model) };
    if model.piece_count() <= PILED_ABOVE.0 || model.item_types.len() <= PILED_ABOVE.1 {
        let is_finished;
        (plan, is_finished) = meter.first_try(|meter| fresh().next(cargo, is_selective, meter));
        if is_finished {
            return plan;
        }
        // The last load was cut short, and may stand in the plan many times.
        let last = plan.loads.last().cloned();
        while let Some(load) = plan.loads.pop_if(|load| last.as_ref().is_some_and(|last| Arc::ptr_eq(load, last))) {
            plan::add_pieces(&mut plan.left, model, &load.pieces);
        }
    }
    plan = with_piles(model, plan, meter);
    let may_have_missed_some = admission::is_needed(model) || model.rules.needs.judge_whole_load() || model.has_ground;
    if may_have_missed_some { fresh().complete(cargo, plan, false, meter) } else { plan }
}

/// Piles what `plan` leaves, in the largest containers first, as far as the rules let it.
fn with_piles<const N: usize>(model: &Model<N>, mut plan: Plan<N>, meter: &mut Meter) -> Plan<N> {
    let run = meter.run;
    let is_cancelled = &|| run.is_cancelled();
    for (index, container_type) in model.container_types.iter().enumerate().rev() {
        let mut spare = plan.spare_containers(model)[index];
        // Each round takes one set of item types that may all share a container.
        while spare > 0 && !plan.left.is_empty() && meter.spend(work::fleet::TYPE_PILED * model.item_types.len()) {
            let (counts, before) = (admission::free_to_mix(model, container_type, &plan.left), spare);
            let mut piles = Piles::new(model, container_type, &counts, &container_type.room, is_cancelled);
            let mut cursor = Cursor::default();
            let loads = (0..before).map(|_| piles.fill_as_allowed(&mut cursor, container_type));
            for pieces in
                loads.take_while(|pieces| !pieces.is_empty() && meter.spend(work::fleet::PIECE_PILED * pieces.len()))
            {
                plan::take(&mut plan.left, &plan::stock_of(model, &pieces), 1);
                plan.loads.push(Arc::new(Packing { container_type: index, pieces }));
                spare -= 1;
            }
            if spare == before || !model.rules.needs.admission {
                break;
            }
        }
    }
    plan
}
