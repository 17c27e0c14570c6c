//! A university timetable maker that puts the teachers' wishes first.
