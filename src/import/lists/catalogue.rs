//! The courses by every code and name under which a student may ask for them.

use std::collections::HashMap;

use crate::import::kinds::Kind;
use crate::import::table::fields::{field_of, key};
use crate::import::table::{Field, Table};
use crate::import::words::courses::Known;
use crate::import::words::lists::{Style, items};
use crate::import::words::names::fold;
use crate::model::{About, Problem};

/// A code or a name as it was first written, and the positions of the courses that have it.
#[derive(Clone)]
pub(super) struct Namesakes {
    pub name: String,
    pub courses: Vec<usize>,
}

pub(super) struct Catalogue {
    pub by_key: HashMap<String, Namesakes>,
    pub known: Known,
}

/// The code that sections share: the `PHYS 101` of `PHYS 101-A`, and the `B01` of `B01 (2)`.
fn stem(code: &str) -> Option<&str> {
    let (stem, _) = code.rsplit_once(" (").or_else(|| code.rsplit_once('-'))?;
    Some(stem).filter(|stem| stem.matches(char::is_numeric).count() > 1)
}

impl Catalogue {
    pub fn of(problem: &Problem) -> Self {
        let (mut by_key, mut are_codes) = (HashMap::<String, Namesakes>::new(), HashMap::new());
        // A list may have a second column of codes, which is carried along.
        let mut heads_codes = |heading: &String| {
            let field = |heading: &String| field_of(Kind::Courses, &key(heading)).map(|(field, _)| field);
            matches!(are_codes.entry(heading.clone()).or_insert_with_key(field), Some(Field::Id | Field::Name))
        };
        for (position, course) in problem.courses.iter().enumerate() {
            let listings = course.joint.iter().map(|other| (&other.id, &other.about));
            for (id, about) in listings.chain([(&course.id, &course.about)]) {
                let About { name, extra, .. } = about;
                let carried = extra.iter().filter(|(heading, _)| heads_codes(heading)).map(|(_, text)| text);
                let names = course.section_of.iter().chain([id]).chain(name).chain(carried).map(String::as_str);
                for name in names.chain(stem(id)) {
                    let own =
                        by_key.entry(fold(name)).or_insert(Namesakes { name: name.to_owned(), courses: Vec::new() });
                    own.courses.extend((own.courses.last() != Some(&position)).then_some(position));
                }
            }
        }
        let teachers =
            problem.teachers.iter().flat_map(|teacher| [fold(&teacher.id), fold(teacher.about.name_or(&teacher.id))]);
        Self { known: Known { courses: by_key.keys().cloned().collect(), teachers: teachers.collect() }, by_key }
    }
}

/// What is known of courses and teachers before the lists are read into the problem.
pub(crate) fn known_before(tables: &[Table], problem: Option<&Problem>) -> Known {
    let mut known = problem.map(|problem| Catalogue::of(problem).known).unwrap_or_default();
    for table in tables {
        let texts = |fields| table.entries(fields).map(|entry| entry.cell.text());
        if table.kind == Kind::Courses {
            let names = texts(&[Field::Name, Field::Id, Field::SectionOf]).chain(texts(&[Field::Id]).filter_map(stem));
            known.courses.extend(names.map(fold));
            let teachers = texts(&[Field::Teachers]).flat_map(|text| items(text, Style::People, false, &|_| false));
            known.teachers.extend(teachers.map(|name| fold(&name.text)).chain(texts(&[Field::Teachers]).map(fold)));
        } else if table.kind == Kind::Teachers {
            known.teachers.extend(texts(&[Field::Name, Field::Id]).map(fold));
        }
    }
    known
}
