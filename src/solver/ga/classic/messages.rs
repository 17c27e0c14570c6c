//! Settings that contradict each other, and problems that the paper cannot express.

use crate::notice::messages;

messages! {
    ABOVE_OTHER = "parameter-order" {
        en: "\"{key}\" is {value}, which is more than \"{other}\" ({limit})." / "Lower \"{key}\" or raise \"{other}\".",
        ja: "「{key}」({value}) が「{other}」({limit}) を超えています。" / "「{key}」を小さくするか、「{other}」を大きくしてください。",
    }
    NOT_IN_THE_PAPER = "not-classic" {
        en: "The strategy \"classic\" cannot choose among \"{key}\", which the paper does not have." / "Use the strategy \"hybrid\".",
        ja: "方式「classic」は、論文にない「{key}」の選択には対応していません。" / "方式「hybrid」を使ってください。",
    }
    BOTH_ZERO = "parameters-zero" {
        en: "\"{key}\" and \"{other}\" are both 0, so nothing could be chosen." / "Raise one of them.",
        ja: "「{key}」と「{other}」がどちらも 0 のため、何も選べません。" / "どちらかを 0 より大きくしてください。",
    }
}
