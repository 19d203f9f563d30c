//! Shares one thread's work among several ways to search, and gives more to those that are gaining.

use super::meter::Meter;

/// A gain multiplies an arm's share by this, and lowers the others' by it.
const REWARD: f64 = 1.5;
/// No arm's share moves further than this factor from where it began, so that none starves.
const MAX_FAVOUR: f64 = 2.0;

/// An arm that counts no work of its own would otherwise always go next.
const WORK_PER_PULL: usize = 1000;

/// What one start came to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pull {
    Gained,
    Missed,
    /// The arm has nothing more to try.
    Spent,
}

impl Pull {
    pub fn gained_if(has_gained: bool) -> Self {
        if has_gained { Self::Gained } else { Self::Missed }
    }
}

struct Account<Arm> {
    arm: Arm,
    share: f64,
    favour: f64,
    /// Work done, over the share at the time. The arm with the least goes next.
    debt: f64,
}

/// Pulls arms, each given with its share of the work, until the search is over. Earlier arms go first.
pub(super) fn run<Arm: Copy>(arms: &[(Arm, f64)], meter: &mut Meter, mut pull: impl FnMut(Arm, &mut Meter) -> Pull) {
    let open = arms.iter().filter(|(_, share)| *share > 0.0);
    let mut accounts: Vec<_> = open.map(|&(arm, share)| Account { arm, share, favour: 1.0, debt: 0.0 }).collect();
    while let Some(next) = (0..accounts.len()).min_by(|&a, &b| accounts[a].debt.total_cmp(&accounts[b].debt)) {
        if !meter.start() {
            return;
        }
        let spent_before = meter.spent();
        let outcome = pull(accounts[next].arm, meter);
        meter.spend(WORK_PER_PULL);
        let account = &mut accounts[next];
        account.debt += (meter.spent() - spent_before) as f64 / (account.share * account.favour);
        match outcome {
            Pull::Spent => drop(accounts.remove(next)),
            Pull::Missed => {}
            Pull::Gained => {
                for (index, account) in accounts.iter_mut().enumerate() {
                    let change = if index == next { REWARD } else { REWARD.recip() };
                    account.favour = (account.favour * change).clamp(MAX_FAVOUR.recip(), MAX_FAVOUR);
                }
            }
        }
    }
}
