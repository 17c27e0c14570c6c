//! A workbook's `styles.xml`.

use crate::formats::spreadsheet::number_format::{Style, Styles};
use crate::formats::spreadsheet::xml::Xml;
use crate::notice::Notice;

pub(super) fn read(text: &str) -> Result<Styles, Notice> {
    let (mut xml, mut styles, mut struck_fonts) = (Xml::new(text), Styles::default(), Vec::new());
    while let Some(tag) = xml.next_tag()? {
        match tag.name() {
            // Named and conditional styles use the same tags, and are no cell's own.
            "cellStyleXfs" | "dxfs" | "extLst" => xml.skip()?,
            "numFmt" => {
                if let (Some(id), Some(code)) = (tag.number("numFmtId"), tag.get("formatCode")) {
                    styles.define_format(id, &code);
                }
            }
            "font" => struck_fonts.push(false),
            "strike" => {
                if let Some(is_struck) = struck_fonts.last_mut() {
                    *is_struck = tag.flag("val").unwrap_or(true);
                }
            }
            "xf" => styles.list.push(Style {
                format: tag.number("numFmtId").unwrap_or(0),
                is_struck: struck_fonts.get(tag.number("fontId").unwrap_or(0)) == Some(&true),
            }),
            _ => {}
        }
    }
    Ok(styles)
}
