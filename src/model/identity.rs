//! Ids that are made up for a problem that the user gave none.

use super::Problem;

/// Begins such an id.
pub(crate) const MADE_UP: &str = "auto-";

impl Problem {
    /// Its id, unless that was made up. The user's own may begin alike, as in `auto-engineering`.
    pub(crate) fn given_id(&self) -> Option<&str> {
        let is_hash = |part: &str| matches!(part.len(), 8 | 16) && part.bytes().all(|byte| byte.is_ascii_hexdigit());
        let is_made_up =
            |id: &str| id.strip_prefix(MADE_UP).is_some_and(|hashes| hashes.split('-').map(is_hash).eq([true; 2]));
        self.id.as_deref().filter(|id| !is_made_up(id))
    }
}

/// FNV-1a, which unlike the standard library's hash will never change.
pub(crate) fn lasting_hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
