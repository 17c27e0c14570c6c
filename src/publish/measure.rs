//! How much room text needs. No font is at hand, so these are generous estimates, in ems.

use super::card::Card;
use super::week::WeekGrid;

const LINE: f64 = 1.35;
/// Above and below each card.
const CARD_GAP: f64 = 0.7;

pub(super) fn width(text: &str) -> f64 {
    let of = |character: char| match character {
        'A'..='Z' | 'm' | 'w' => 0.8,
        ..'\u{1100}' => 0.6,
        _ => 1.05,
    };
    text.chars().map(of).sum()
}

/// The height of text wrapped at spaces, or anywhere in a word too long for a line.
pub(super) fn text_height(text: &str, room: f64) -> f64 {
    let (room, mut lines) = (room.max(1.0), 0.0);
    for paragraph in text.lines() {
        let mut used = 0.0;
        lines += 1.0;
        for word in paragraph.split_inclusive(' ').map(width) {
            if used > 0.0 && used + word > room {
                (lines, used) = (lines + 1.0, 0.0);
            }
            lines += ((used + word) / room).floor();
            used = (used + word) % room;
        }
    }
    lines * LINE
}

pub(super) fn cards_height(cards: &[Card], room: f64) -> f64 {
    cards.iter().map(|card| text_height(&card.title, room) + text_height(&card.details, room) + CARD_GAP).sum()
}

/// Each row's height, at least `least`, when a day's column is `room` wide.
pub(super) fn row_heights(week: &WeekGrid, rows: usize, room: f64, least: f64) -> Vec<f64> {
    let mut heights = vec![least; rows];
    for cell in &week.cells {
        let share = cards_height(&cell.cards, room) / cell.rows as f64;
        heights[cell.row..][..cell.rows].iter_mut().for_each(|height| *height = height.max(share));
    }
    heights
}
