//! Lets the caller stop long work.

/// The caller is asked after this much work: about a quarter of a millisecond.
const BATCH: usize = 250_000;
/// Loops over many points or triangles report their work after this many.
pub(super) const CHUNK: usize = 4096;

/// The caller's `keep_going` said no.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Counts work, in units of about a nanosecond.
pub(super) struct Pace<'a> {
    keep_going: &'a mut dyn FnMut(usize) -> bool,
    unreported: usize,
}

impl<'a> Pace<'a> {
    pub fn new(keep_going: &'a mut dyn FnMut(usize) -> bool) -> Self {
        Self { keep_going, unreported: 0 }
    }

    /// Does work that nobody may stop, so that it always gives `Some`.
    pub fn unstopped<T>(work: impl FnOnce(&mut Pace) -> Result<T, Stopped>) -> Option<T> {
        work(&mut Pace::new(&mut |_| true)).ok()
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.unreported += work;
        if self.unreported < BATCH || (self.keep_going)(std::mem::take(&mut self.unreported)) {
            Ok(())
        } else {
            Err(Stopped)
        }
    }
}
