//! The records of an Excel 97-2003 stream, and the numbers and strings in them.

/// Carries on where the record before it ran out of room.
const CONTINUE: u16 = 0x003c;

/// A record with its continuations. Reading past its end gives nothing.
pub(super) struct Record<'a> {
    pub kind: u16,
    /// Where it starts in the stream.
    pub offset: usize,
    data: &'a [u8],
    /// The stream after `data`.
    rest: &'a [u8],
}

/// A string, and where in it each font starts.
#[derive(Default)]
pub(super) struct Text {
    pub units: Vec<u16>,
    pub runs: Vec<(usize, usize)>,
}

impl Text {
    pub fn text(&self) -> String {
        String::from_utf16_lossy(&self.units)
    }
}

fn split(stream: &[u8]) -> Option<(u16, &[u8], &[u8])> {
    let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
    let (data, rest) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
    Some((u16::from_le_bytes([a, b]), data, rest))
}

pub(super) fn records(stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    let mut unread = stream;
    std::iter::from_fn(move || {
        let (kind, data, rest) = split(unread)?;
        let offset = stream.len() - std::mem::replace(&mut unread, rest).len();
        Some(Record { kind, offset, data, rest })
    })
}

impl Record<'_> {
    /// The bytes left before any continuation.
    pub fn left(&self) -> usize {
        self.data.len()
    }

    pub fn is_read(&self) -> bool {
        self.data.is_empty() && split(self.rest).is_none_or(|(kind, ..)| kind != CONTINUE)
    }

    pub fn byte(&mut self) -> Option<u8> {
        while self.data.is_empty() {
            (_, self.data, self.rest) = split(self.rest).filter(|&(kind, ..)| kind == CONTINUE)?;
        }
        self.data.split_off_first().copied()
    }

    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Some(bytes)
    }

    pub fn short(&mut self) -> Option<usize> {
        Some(u16::from_le_bytes(self.bytes()?).into())
    }

    pub fn long(&mut self) -> Option<u32> {
        Some(u32::from_le_bytes(self.bytes()?))
    }

    /// A string that starts with its length.
    pub fn string(&mut self) -> Option<Text> {
        let length = self.short()?;
        self.characters(length)
    }

    /// Flags, then characters of one byte or two, then their fonts, then readings that are passed over.
    pub fn characters(&mut self, length: usize) -> Option<Text> {
        if length == 0 && self.is_read() {
            return Some(Text::default());
        }
        let mut flags = self.byte()?;
        let runs = if flags & 0x08 != 0 { self.short()? } else { 0 };
        let readings = if flags & 0x04 != 0 { self.long()? } else { 0 };
        let mut units = Vec::new();
        for _ in 0..length {
            // Each continuation says anew how wide its characters are.
            if self.data.is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & 0x01 != 0 { self.short()? as u16 } else { self.byte()?.into() });
        }
        let runs = self.runs(runs)?;
        (0..readings).try_for_each(|_| self.byte().map(drop))?;
        Some(Text { units, runs })
    }

    pub fn runs(&mut self, count: usize) -> Option<Vec<(usize, usize)>> {
        (0..count).map(|_| Some((self.short()?, self.short()?))).collect()
    }
}
