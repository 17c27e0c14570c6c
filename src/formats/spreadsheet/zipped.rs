//! The zip archive around an xlsx or ods workbook.

use std::io::{Cursor, Read, Write};

use quick_xml::Reader;
use quick_xml::events::Event;
use zip::ZipArchive;

use super::{Grid, damaged};
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::import::messages::{LOCKED_WORKBOOK, UNZIPS_TOO_LARGE};
use crate::notice::Notice;

const UNZIPPED_BYTES: u64 = 200_000_000;
/// Where `sharedStrings.xml` says how many strings it holds.
const HEAD_BYTES: u64 = 4_096;

/// Checks the archive's sizes, and gives the content of an ods workbook or nothing for an xlsx one.
pub(super) fn check(bytes: &[u8], grid: &Grid) -> Result<Option<String>, Notice> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || Notice::new(UNZIPS_TOO_LARGE).with("limit", UNZIPPED_BYTES / 1_000_000);
    let mut total = 0_u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if total > UNZIPPED_BYTES {
        return Err(too_large());
    }
    let (mut content, mut is_xlsx, mut cells) = (None, false, 0);
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let (name, stated) = (String::from_utf8_lossy(entry.name_raw()).to_lowercase(), entry.size());
        // An entry may hold more than it states.
        let (mut entry, mut kept) = (entry.take(stated + 1), Vec::new());
        let wanted = if name == "content.xml" { stated } else { HEAD_BYTES };
        entry.by_ref().take(wanted).read_to_end(&mut kept).map_err(damaged)?;
        let mut values = ValueCount(0);
        std::io::copy(&mut entry, &mut values).map_err(damaged)?;
        cells += if name.contains("worksheets/") { values.0 } else { 0 };
        grid.expect(cells, 0)?;
        if entry.limit() == 0 || name.ends_with("sharedstrings.xml") && !can_hold_its_strings(&kept, stated) {
            return Err(damaged(name));
        }
        is_xlsx |= name.ends_with("workbook.xml");
        if name == "content.xml" {
            content = Some(String::from_utf8(kept).map_err(|_| Notice::new(LOCKED_WORKBOOK))?);
        }
    }
    if content.is_none() && !is_xlsx {
        return Err(Notice::new(UNKNOWN_FORMAT));
    }
    Ok(content)
}

/// Counts a worksheet's values in passing, but for the odd one that straddles two writes.
struct ValueCount(usize);

impl Write for ValueCount {
    fn write(&mut self, xml: &[u8]) -> std::io::Result<usize> {
        self.0 +=
            xml.windows(4).filter(|tag| matches!(tag, [b'<', b'/', b'v', b'>'] | [b'/', b'i', b's', b'>'])).count();
        Ok(xml.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// The xlsx reader sets memory aside for as many strings as the root element promises, however late that comes.
fn can_hold_its_strings(head: &[u8], size: u64) -> bool {
    let text = String::from_utf8_lossy(head);
    let mut xml = Reader::from_str(&text);
    loop {
        match xml.read_event() {
            Ok(Event::Start(root)) if root.local_name().as_ref() == "sst" => break,
            Ok(Event::Eof) | Err(_) if size > HEAD_BYTES => return false,
            Ok(Event::Eof) | Err(_) => break,
            Ok(_) => {}
        }
    }
    let promised = text.split("uniqueCount").skip(1).filter_map(|rest| rest.split(['"', '\'']).nth(1)?.parse().ok());
    promised.max().unwrap_or(0_u64) <= size / "<si/>".len() as u64
}
