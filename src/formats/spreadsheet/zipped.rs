//! The zip archive around an xlsx or ods workbook.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use encoding_rs::Encoding;
use zip::ZipArchive;

use super::damaged;
use super::messages::{LOCKED_WORKBOOK, UNZIPS_TOO_LARGE};
use crate::notice::Notice;

const UNZIPPED_BYTES: u64 = 200_000_000;

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The parts not yet read, by their names in lower case.
    unread: HashMap<String, usize>,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Notice> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut total, mut unread) = (0_u64, HashMap::new());
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index).map_err(damaged)?;
            total = total.saturating_add(entry.size());
            unread.insert(String::from_utf8_lossy(entry.name_raw()).to_lowercase().replace('\\', "/"), index);
        }
        if total > UNZIPPED_BYTES {
            return Err(Notice::new(UNZIPS_TOO_LARGE).with("limit", UNZIPPED_BYTES / 1_000_000));
        }
        Ok(Self { zip, unread })
    }

    /// The text of a part, once only: sheets that shared one would multiply it past the limit.
    pub fn part(&mut self, name: &str) -> Result<Option<String>, Notice> {
        let Some(index) = self.unread.remove(&name.to_lowercase()) else { return Ok(None) };
        let entry = self.zip.by_index(index).map_err(damaged)?;
        // An entry may hold more than it states.
        let (stated, mut bytes) = (entry.size(), Vec::new());
        if entry.take(stated + 1).read_to_end(&mut bytes).map_err(damaged)? as u64 > stated {
            return Err(damaged(name));
        }
        if let Some((encoding, _)) = Encoding::for_bom(&bytes) {
            return Ok(Some(encoding.decode(&bytes).0.into_owned()));
        }
        // An ods file with a password has its parts encrypted one by one.
        let unreadable = |_| if name == "content.xml" { Notice::new(LOCKED_WORKBOOK) } else { damaged(name) };
        String::from_utf8(bytes).map(Some).map_err(unreadable)
    }
}
