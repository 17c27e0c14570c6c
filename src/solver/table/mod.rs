//! The placement table: who is booked when, what that costs, and how to take it back.
//!
//! A [`Plan`] is what never changes during a run; a [`Table`] is one clash-free timetable on it.

mod backtracking;
mod bookings;
mod costs;
mod culprits;
mod lanes;
mod linking;
mod links;
mod monitor;
mod monitors;
mod placing;
mod plan;
mod plan_course;
mod rehousing;
mod room_diary;
mod rooms;
mod seeding;
mod students;
#[cfg(test)]
mod tests;
mod ties;

pub(crate) use backtracking::{Aim, Backtracker, Step};
pub(crate) use costs::{Cost, WishLoss};
pub(crate) use culprits::Rival;
pub(crate) use linking::Quote;
pub(crate) use links::Link;
pub(crate) use monitor::Watch;
pub(crate) use placing::Table;
pub(crate) use plan::{Plan, PlanMeeting};
pub(crate) use plan_course::PlanCourse;
pub(crate) use rehousing::RoomFinder;
pub(crate) use rooms::RoomSet;
pub(crate) use ties::TiedMeetings;
