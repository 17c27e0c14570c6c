//! A zip with a file for each owner, in a folder for each kind.

use std::collections::HashSet;
use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::Edition;
use super::messages::unwritable;
use super::owner::Owner;
use crate::notice::Errors;

/// In characters: short enough for any file system at four bytes each.
const LONGEST_NAME: usize = 50;

pub(super) fn write(
    edition: &Edition,
    owners: &[Owner],
    extension: &str,
    content: impl Fn(&Owner) -> String,
) -> Result<Vec<u8>, Errors> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut taken = HashSet::new();
    for owner in owners {
        let folder = edition.words.kinds[owner.kind as usize];
        let mut path = format!("{folder}/{}", file_stem(&owner.name));
        // Namesakes must not overwrite each other, even where file names ignore case.
        if !taken.insert(path.to_lowercase()) {
            path = format!("{path} ({})", file_stem(&owner.id));
            while !taken.insert(path.to_lowercase()) {
                path = format!("{path} {}", owner.position + 1);
            }
        }
        zip.start_file(format!("{path}.{extension}"), SimpleFileOptions::default()).map_err(unwritable)?;
        zip.write_all(content(owner).as_bytes()).map_err(unwritable)?;
    }
    Ok(zip.finish().map_err(unwritable)?.into_inner())
}

/// A name that every system accepts, and that stays in its folder.
fn file_stem(name: &str) -> String {
    let safe =
        |character: char| if character.is_control() || r#"\/:*?"<>|"#.contains(character) { '_' } else { character };
    let stem: String = name.chars().take(LONGEST_NAME).map(safe).collect();
    let stem = stem.trim_matches(['.', ' ']);
    let first = stem.split('.').next().unwrap_or_default().to_ascii_lowercase();
    let is_device = ["con", "prn", "aux", "nul", "com", "lpt"].contains(&first.trim_end_matches(char::is_numeric));
    if stem.is_empty() || is_device { format!("_{stem}") } else { stem.to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_safe_file_names() {
        assert_eq!(
            ["../a/b", "..", "Aux", "山田 太郎", "a\nb?"].map(file_stem),
            ["_a_b", "_", "_Aux", "山田 太郎", "a_b_"]
        );
    }
}
