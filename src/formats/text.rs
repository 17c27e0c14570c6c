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
    Ok(Some(unfenced(&text).unwrap_or(text)))
}

/// What lies inside a Markdown code fence around the whole text, on the same lines.
fn unfenced(text: &str) -> Option<String> {
    let (opening, rest) = text.trim_start().split_once('\n')?;
    let mark = ['`', '~'].into_iter().find(|&mark| opening.chars().take_while(|&c| c == mark).count() >= 3)?;
    if !opening.trim_start_matches(mark).trim().chars().all(|c| c.is_ascii_alphanumeric() || c == '-') {
        return None;
    }
    let fence = mark.to_string().repeat(3);
    let body = rest.trim_end().strip_suffix(&fence).map_or(rest, |body| body.trim_end_matches(mark));
    Some("\n".repeat(text[..text.len() - rest.len()].matches('\n').count()) + body)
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
    if is_unusual_cp932(bytes) {
        warnings.push(Notice::new(GUESSED_ENCODING).with("encoding", SHIFT_JIS.name()));
        return SHIFT_JIS;
    }
    // A few kanji alone can pass for Chinese or Korean.
    let in_japan = detector.guess(Some(b"jp"), Utf8Detection::Deny);
    let unsure = guess != WINDOWS_1252 && bytes.iter().filter(|byte| !byte.is_ascii()).count() <= FEW_BYTES;
    let encoding = if unsure && [SHIFT_JIS, EUC_JP].contains(&in_japan) { in_japan } else { guess };
    warnings.push(Notice::new(GUESSED_ENCODING).with("encoding", encoding.name()));
    encoding
}

/// The detector rules out CP932 that has an office's own characters (gaiji) or starts with half-width kana.
fn is_unusual_cp932(bytes: &[u8]) -> bool {
    let Some(text) = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes) else { return false };
    let (mut likely, mut unlikely, mut is_telling) = (0, 0, false);
    for word in text.split(|c: char| c.is_ascii()).filter(|word| !word.is_empty()).take(SAMPLE_BYTES) {
        let (length, mut before) = (word.chars().take(SAMPLE_BYTES).count(), ' ');
        for character in word.chars().take(length) {
            let is_kana = ('･'..='ﾟ').contains(&character);
            // Kana and the everyday kanji have first bytes that the other East Asian encodings hardly use.
            let is_everyday = || matches!(SHIFT_JIS.encode(character.encode_utf8(&mut [0; 4])).0[..], [0x81..=0x98, _]);
            match character {
                '\u{e000}'..='\u{f8ff}' if length > 1 => {}
                _ if is_kana && !may_follow(before, character) => unlikely += 4,
                _ if length > 1 && (is_kana || is_everyday()) => {
                    likely += 1;
                    is_telling |= !is_kana || matches!(character, 'ﾞ' | 'ﾟ' | 'ｰ');
                }
                _ => unlikely += 1,
            }
            before = character;
        }
        // Two-byte encodings read as kana come in pairs.
        is_telling |= length > 2 && length % 2 == 1 && word.chars().all(|c| ('ｦ'..='ﾟ').contains(&c));
    }
    is_telling && likely >= 2 && likely > 8 * unlikely
}

/// Whether Japanese spelling lets a half-width kana follow a character.
fn may_follow(before: char, kana: char) -> bool {
    match kana {
        'ﾞ' => matches!(before, 'ｳ' | 'ｶ'..='ﾄ' | 'ﾊ'..='ﾎ'),
        'ﾟ' => matches!(before, 'ﾊ'..='ﾎ'),
        'ｬ'..='ｮ' => "ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ".contains(before),
        'ｧ'..='ｰ' | 'ﾝ' => ('ｦ'..='ﾟ').contains(&before),
        _ => true,
    }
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
    fn half_width_kana_and_gaiji_are_cp932() {
        for text in ["Course,Teacher\nﾀﾞｲｽｳ,ｱｵｻｷﾞ\n", "Teacher\nﾔﾏﾀﾞ ﾀﾛｳ\n", "ｸﾗｽ,科目名\nA,代数\n", "Teacher\nｻﾄｳ\n"]
        {
            assert_eq!(decoded(&SHIFT_JIS.encode(text).0).0.as_deref(), Some(text));
        }
        let gaiji = [&SHIFT_JIS.encode("科目名,担当教員\n代数,").0[..], b"\xf0\x40\x93\x63"].concat();
        assert_eq!(decoded(&gaiji).0.as_deref(), Some("科目名,担当教員\n代数,\u{e000}田"));
    }

    #[test]
    fn other_scripts_do_not_pass_for_half_width_kana() {
        let samples = [
            (encoding_rs::EUC_KR, "교과목명,담당교수\n대수학,김교수\n"),
            (encoding_rs::GBK, "课程名称,教师\n高等数学,王老师\n"),
            (encoding_rs::WINDOWS_1251, "Предмет,Преподаватель\nАЛГЕБРА,ИВАНОВ\n"),
        ];
        for (encoding, text) in samples {
            assert_eq!(decoded(&encoding.encode(text).0).0.as_deref(), Some(text));
        }
    }

    #[test]
    fn a_code_fence_is_dropped_and_lines_keep_their_numbers() {
        assert_eq!(decoded(b"\n```csv\r\na,b\r\n```\r\n").0.as_deref(), Some("\n\na,b\n"));
        assert_eq!(decoded(b"~~~ 2027, spring ~~~\na,b\n").0.as_deref(), Some("~~~ 2027, spring ~~~\na,b\n"));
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
