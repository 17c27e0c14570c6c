//! Any two of the listed courses may overlap at no cost, whichever teachers and groups they share.

use super::{Check, Definition};

pub(super) const RULE: Definition =
    Definition { message: super::implied::OVERLAP, check: Check::List { count: |_, _| 0, tie: None } };
