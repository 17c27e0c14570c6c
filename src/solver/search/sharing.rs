//! How a course spreads its meetings over its starts in the relaxation: the cheap ones get most, and none more than one.

use super::dual_prices::{decay, smaller};

/// Newton's method needs no more to make the shares add up well enough.
const STEPS: usize = 2;
/// The odds of a start that is far cheaper than the rest.
const SUREST: f32 = 1e5;

/// Buffers for the Fermi–Dirac distribution.
#[derive(Clone, Default)]
pub(super) struct Sharing {
    pub costs: Vec<f32>,
    shares: Vec<f32>,
}

impl Sharing {
    /// For each of `costs`, its share of so many meetings. A start dearer by `softness` has about a third of the odds.
    pub fn share_out(&mut self, count: f32, softness: f32) -> &[f32] {
        let Self { costs, shares } = self;
        let level = if count == 1.0 {
            costs.iter().copied().fold(f32::INFINITY, smaller)
        } else {
            shares.clone_from(costs);
            let last = (count as usize).min(shares.len());
            last.checked_sub(1).map_or(f32::INFINITY, |last| *shares.select_nth_unstable_by(last, f32::total_cmp).1)
        };
        shares.clear();
        if level == f32::INFINITY {
            return shares;
        }
        shares.extend(costs.iter().map(|cost| match (cost - level) / softness {
            above @ 0.0.. => decay(above),
            below => smaller(1.0 / decay(-below), SUREST),
        }));
        if count == 1.0 {
            let sum: f32 = shares.iter().sum();
            shares.iter_mut().for_each(|share| *share /= sum);
            return shares;
        }
        // The starts that are about as cheap as the last one taken must share what the cheaper ones leave.
        let (sure, rest) = shares
            .iter()
            .fold((0.0, 0.0), |(sure, rest), &odds| if odds > 1.0 { (sure + 1.0, rest) } else { (sure, rest + odds) });
        let mut factor = (count - sure) / (rest - (count - sure) + 0.02).max(0.02);
        for _ in 0..STEPS {
            let (mut sum, mut spread) = (0.0, 1e-3);
            for share in shares.iter().filter(|&&odds| odds > 0.0).map(|odds| factor * odds / (1.0 + factor * odds)) {
                (sum, spread) = (sum + share, spread + share * (1.0 - share));
            }
            let step = ((count - sum) / spread).clamp(-1.5, 1.5);
            factor *= (2.0 + step) / (2.0 - step);
        }
        shares.iter_mut().for_each(|odds| *odds = factor * *odds / (1.0 + factor * *odds));
        shares
    }
}
