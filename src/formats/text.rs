//! Bytes to text: the one place that knows encodings and line ends.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_JP, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::lines::at_line;
use super::messages::{DAMAGED_TEXT, GUESSED_ENCODING};
use crate::notice::{Errors, Notice};

/// Enough to tell an encoding by, and little enough to judge at once.
const SAMPLE_BYTES: usize = 1 << 16;
/// Four kanji: one name.
const FEW_BYTES: usize = 8;

/// The text, with `\n` for every line end, or nothing if the bytes are not text.
pub(crate) fn decode(bytes: &[u8], warnings: &mut Vec<Notice>) -> Result<Option<String>, Errors> {
    let encoding = match Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes)) {
        Some(encoding) => encoding,
        None if bytes.contains(&0) => return Ok(None),
        None if std::str::from_utf8(bytes).is_ok() || is_mostly_utf8(bytes) => UTF_8,
        None => legacy_encoding(bytes, warnings),
    };
    let (text, damaged) = encoding.decode_without_bom_handling(bytes);
    if text.contains('\0') {
        return Ok(None);
    }
    // Old editors end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    if damaged {
        let line = text.split('\n').take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER)).count() + 1;
        return Err(at_line(Notice::new(DAMAGED_TEXT).with("encoding", encoding.name()), line).into());
    }
    Ok(Some(text))
}

/// Even Japanese data is full of digits and separators, whose high byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(SAMPLE_BYTES)].chunks_exact(2);
    let is_ascii = |high: u8, low: u8| high == 0 && (low.is_ascii_graphic() || low.is_ascii_whitespace());
    let little = units.clone().filter(|unit| is_ascii(unit[1], unit[0])).count();
    let big = units.clone().filter(|unit| is_ascii(unit[0], unit[1])).count();
    let plausible = little.max(big) * 10 > units.len() && units.clone().all(|unit| unit != [0, 0]);
    plausible.then_some(if little >= big { UTF_16LE } else { UTF_16BE })
}

/// UTF-8 with a few broken bytes is damaged, and must not pass for some other encoding.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound >= 4 * broken
}

fn legacy_encoding(bytes: &[u8], warnings: &mut Vec<Notice>) -> &'static Encoding {
    // Plain ASCII tells nothing, and may go on for long.
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut room = SAMPLE_BYTES;
    for line in bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii()) {
        let line = &line[Encoding::ascii_valid_up_to(line).saturating_sub(16)..];
        let sample = &line[..line.len().min(room)];
        detector.feed(sample, false);
        room -= sample.len();
    }
    let guess = detector.guess(None, Utf8Detection::Deny);
    // Japanese Excel's own encoding looks like no other, so it needs no warning.
    if guess == SHIFT_JIS {
        return guess;
    }
    // A few kanji alone can pass for Chinese or Korean.
    let in_japan = detector.guess(Some(b"jp"), Utf8Detection::Deny);
    let unsure = guess != WINDOWS_1252 && bytes.iter().filter(|byte| !byte.is_ascii()).count() <= FEW_BYTES;
    let encoding = if unsure && [SHIFT_JIS, EUC_JP].contains(&in_japan) { in_japan } else { guess };
    warnings.push(Notice::new(GUESSED_ENCODING).with("encoding", encoding.name()));
    encoding
}

#[cfg(test)]
mod tests {
    use super::*;

    const JAPANESE: &str = "科目,教員\n線形代数,山田 太郎\n情報リテラシー,佐藤 花子\n";

    fn decoded(bytes: &[u8]) -> (Option<String>, Vec<&'static str>) {
        let mut warnings = Vec::new();
        (decode(bytes, &mut warnings).unwrap(), warnings.iter().map(Notice::code).collect())
    }

    #[test]
    fn unicode_is_read_with_or_without_its_mark() {
        for text in [JAPANESE.to_owned(), format!("\u{feff}{JAPANESE}"), JAPANESE.replace('\n', "\r\n")] {
            let utf16 = |to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>();
            for bytes in [text.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(decoded(&bytes), (Some(JAPANESE.to_owned()), vec![]));
            }
        }
    }

    #[test]
    fn legacy_encodings_are_told_apart() {
        let western = "Müller,Géométrie\nNuñez,Français\n";
        let guessed = vec!["guessed-encoding"];
        assert_eq!(decoded(&SHIFT_JIS.encode(JAPANESE).0), (Some(JAPANESE.to_owned()), vec![]));
        assert_eq!(decoded(&EUC_JP.encode(JAPANESE).0), (Some(JAPANESE.to_owned()), guessed.clone()));
        assert_eq!(decoded(&WINDOWS_1252.encode(western).0), (Some(western.to_owned()), guessed));
    }

    #[test]
    fn one_name_is_enough() {
        let samples = [
            (SHIFT_JIS, "山田"),
            (SHIFT_JIS, "髙橋"),
            (EUC_JP, "山田"),
            (WINDOWS_1252, "Müller"),
            (WINDOWS_1252, "José"),
        ];
        for (encoding, name) in samples {
            let text = format!("{{\"id\": \"{name}\"}}\n");
            assert_eq!(decoded(&encoding.encode(&text).0).0, Some(text));
        }
    }

    #[test]
    fn a_broken_byte_is_an_error_on_its_line() {
        let errors = decode(&[JAPANESE.as_bytes(), b"x\xff\n"].concat(), &mut Vec::new()).unwrap_err();
        assert_eq!((errors.0[0].code(), errors.0[0].place.line), ("damaged-text", Some(4)));
    }

    #[test]
    fn a_zip_file_is_not_text() {
        assert_eq!(decoded(b"PK\x03\x04\x14\0\0\0\x08\0\0\0!\0").0, None);
    }
}
