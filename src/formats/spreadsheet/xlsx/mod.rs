//! Excel workbooks. `calamine` tells nothing of fonts, number formats and hidden columns, and refuses newer errors.

mod strings;
mod styles;
mod worksheet;

use std::collections::HashMap;

use super::xml::Xml;
use super::zipped::Archive;
use super::{Grid, damaged};
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::notice::Notice;

/// A part that another refers to.
struct Related {
    /// The last word of the relationship's type.
    kind: String,
    path: String,
}

pub(super) fn read(archive: &mut Archive, grid: &mut Grid) -> Result<(), Notice> {
    let path = path_of(&related(archive, "")?, "officeDocument").unwrap_or("xl/workbook.xml").to_owned();
    let workbook = if path.ends_with(".xml") { archive.part(&path)? } else { None };
    let workbook = workbook.ok_or_else(|| Notice::new(UNKNOWN_FORMAT))?;
    let mut xml = Xml::new(&workbook);
    if xml.next_tag()?.is_none_or(|root| root.name() != "workbook") {
        return Err(Notice::new(UNKNOWN_FORMAT));
    }
    let parts = related(archive, &path)?;
    let mut part = |kind, usual| archive.part(path_of(&parts, kind).unwrap_or(usual)).map(Option::unwrap_or_default);
    let mut styles = styles::read(&part("styles", "xl/styles.xml")?)?;
    let strings = strings::read(&part("sharedStrings", "xl/sharedStrings.xml")?, grid)?;
    while let Some(tag) = xml.next_tag()? {
        match tag.name() {
            "workbookPr" => styles.counts_from_1904 |= tag.flag("date1904") == Some(true),
            "sheet" => {
                let name = tag.get("name").unwrap_or_default();
                let part = tag.get("id").and_then(|id| parts.get(&*id)).ok_or_else(|| damaged(&name))?;
                if part.kind == "worksheet" {
                    grid.start_sheet(&name, tag.get("state").is_some_and(|state| state != "visible"));
                    let sheet = archive.part(&part.path)?.ok_or_else(|| damaged(&name))?;
                    worksheet::read(&sheet, &strings, &styles, grid)?;
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn path_of<'a>(parts: &'a HashMap<String, Related>, kind: &str) -> Option<&'a str> {
    parts.values().filter(|part| part.kind == kind).map(|part| part.path.as_str()).min()
}

/// What the part at this path refers to, by id.
fn related(archive: &mut Archive, path: &str) -> Result<HashMap<String, Related>, Notice> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let text = archive.part(&format!("{folder}_rels/{name}.rels"))?.unwrap_or_default();
    let (mut xml, mut parts) = (Xml::new(&text), HashMap::new());
    while let Some(tag) = xml.next_tag()? {
        if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| tag.get(name)) {
            let from_root = target.strip_prefix('/').or(target.strip_prefix("../"));
            let path = from_root.map_or_else(|| format!("{folder}{}", target.trim_start_matches("./")), str::to_owned);
            let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
            parts.insert(id.into_owned(), Related { kind, path });
        }
    }
    Ok(parts)
}
