//! The sheets as a workbook to touch up, which reads back as a grid.

use std::collections::HashSet;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::Sheet;
use super::grid::{Cell, Content};
use super::paper::{HEADINGS, MARGIN};
use crate::formats::Paper;
use crate::notice::Errors;
use crate::publish::Edition;
use crate::publish::messages::unwritable;
use crate::publish::xlsx::TALLEST_ROW;

/// Excel allows 31 characters, and a number may follow.
const LONGEST_NAME: usize = 25;
/// Below the title and the caption.
const GRID_TOP: u32 = 2;

pub(in crate::publish) fn workbook(edition: &Edition, sheets: &[Sheet]) -> Result<Vec<u8>, Errors> {
    let (mut workbook, mut taken) = (Workbook::new(), HashSet::from(["history".to_owned()]));
    for sheet in sheets {
        let caption = sheet.caption.join(" ").replace(|it: char| it.is_control() || r"[]:*?/\'".contains(it), " ");
        let stem: String = caption.chars().filter(|it| it.len_utf16() == 1).take(LONGEST_NAME).collect();
        let stem = if stem.trim().is_empty() { edition.words.timetable } else { stem.trim() };
        let mut names =
            (1..=sheets.len() + 1).map(|nth| if nth == 1 { stem.into() } else { format!("{stem} ({nth})") });
        let name = names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default();
        let base = Format::new().set_font_name(edition.words.font).set_font_size(sheet.fit.type_size).set_text_wrap();
        workbook.add_worksheet().set_name(name).and_then(|page| write(page, sheet, &base)).map_err(unwritable)?;
    }
    workbook.save_to_buffer().map_err(unwritable)
}

fn write(page: &mut Worksheet, sheet: &Sheet, base: &Format) -> Result<(), XlsxError> {
    let Sheet { grid, fit, .. } = sheet;
    let (margin, last) = (MARGIN / 72.0, grid.columns as u16 - 1);
    page.set_paper_size(if fit.paper == Paper::A3 { 8 } else { 9 })
        .set_margins(margin, margin, margin, margin, 0.0, 0.0)
        .set_print_center_horizontally(true)
        .set_print_fit_to_pages(1, u16::from(fit.spare() >= 0.0))
        .set_screen_gridlines(false)
        .set_repeat_rows(0, GRID_TOP)?;
    if grid.days_across {
        page.set_landscape()
    } else {
        page.set_portrait()
    };
    for (column, width) in (0..).zip(&fit.widths) {
        page.set_column_width_pixels(column, (width * 4.0 / 3.0) as u32)?;
    }
    for (row, height) in (0..).zip(fit.headings.iter().chain(&fit.rows).chain(&fit.footnotes)) {
        page.set_row_height(row, height.min(TALLEST_ROW))?;
    }
    let centred = base.clone().set_bold().set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter);
    for (row, (text, scale)) in (0..).zip([&sheet.title, &sheet.caption.join(" · ")].into_iter().zip(HEADINGS)) {
        page.merge_range(row, 0, row, last, text, &centred.clone().set_font_size((fit.type_size * scale).round()))?;
    }
    for (nth, row) in grid.rows.iter().enumerate() {
        for cell in &row.cells {
            let ends_day = grid.rows.get(nth + cell.rows).is_none_or(|next| next.begins_day);
            let line = |is_heavy| if is_heavy { FormatBorder::Medium } else { FormatBorder::Thin };
            let format = if matches!(cell.content, Content::Heading(_)) { &centred } else { base };
            let format = format.clone().set_num_format("@").set_border(FormatBorder::Thin);
            let format = format.set_border_top(line(nth == 0 || row.begins_day)).set_border_bottom(line(ends_day));
            write_cell(page, GRID_TOP + nth as u32, cell, format, base)?;
        }
    }
    for (row, note) in (GRID_TOP + grid.rows.len() as u32..).zip(&sheet.footnotes) {
        page.merge_range(row, 0, row, last, note, &base.clone().set_align(FormatAlign::VerticalCenter))?;
    }
    Ok(())
}

fn write_cell(page: &mut Worksheet, row: u32, cell: &Cell, format: Format, base: &Format) -> Result<(), XlsxError> {
    let column = cell.column as u16;
    let format = match cell.content {
        Content::Heading(_) => format.set_background_color(0xEE_EEEE),
        Content::Closed => format.set_background_color(0xD9_D9D9),
        // Excel shows a long text in the text format as ####.
        Content::Classes(_) => format.set_num_format("General").set_align(FormatAlign::VerticalCenter),
    };
    if cell.rows > 1 {
        page.merge_range(row, column, row + cell.rows as u32 - 1, column, "", &format)?;
    }
    match &cell.content {
        Content::Heading(text) => page.write_string_with_format(row, column, text, &format),
        Content::Classes(cards) if !cards.is_empty() => {
            let (bold, gap) = (base.clone().set_bold(), base.clone().set_font_size(3));
            let mut runs: Vec<(&Format, String)> = Vec::new();
            for card in cards {
                // The blank line that parts two classes holds a space, to take the small type.
                runs.extend(if runs.is_empty() { vec![] } else { vec![(base, "\n".into()), (&gap, " \n".into())] });
                runs.push((&bold, card.title.clone()));
                runs.extend((!card.details.is_empty()).then(|| (base, format!("\n{}", card.details))));
            }
            let runs: Vec<_> = runs.iter().map(|(format, text)| (*format, text.as_str())).collect();
            page.write_rich_string_with_format(row, column, &runs, &format)
        }
        _ => page.write_blank(row, column, &format),
    }
    .map(drop)
}
