//! Settings that contradict each other.

use crate::notice::messages;

messages! {
    ABOVE_OTHER = "parameter-order" {
        en: "\"{key}\" is {value}, which is more than \"{other}\" ({limit})." / "Lower \"{key}\" or raise \"{other}\".",
        ja: "「{key}」({value}) が「{other}」({limit}) を超えています。" / "「{key}」を小さくするか、「{other}」を大きくしてください。",
    }
    BOTH_ZERO = "parameters-zero" {
        en: "\"{key}\" and \"{other}\" are both 0, so nothing could be chosen." / "Raise one of them.",
        ja: "「{key}」と「{other}」がどちらも 0 のため、何も選べません。" / "どちらかを 0 より大きくしてください。",
    }
}
