//! Every offer is carried out on a copy of the timetable, and judged by the plain score.

mod examples;
mod random;

use super::offer::Offer;
use crate::model::{Index, Spot, Timetable};

type Placements = Vec<(usize, Spot)>;

fn carried_out(index: &Index, placements: &[(usize, Spot)], offer: &Offer) -> Placements {
    let moved =
        |position| offer.moves.iter().any(|step| step.placement == Some(position) || step.others.contains(&position));
    let kept = placements.iter().enumerate().filter(|&(position, _)| !moved(position)).map(|(_, &kept)| kept);
    let arrivals: Vec<_> = offer.moves.iter().flat_map(|step| step.to.iter().chain(&step.to_others).cloned()).collect();
    kept.chain(index.known_placements(&Timetable::from(arrivals))).collect()
}
