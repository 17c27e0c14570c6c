//! What can be wrong with a spreadsheet file, whatever its sheets mean.

use crate::notice::messages;

messages! {
    DAMAGED_WORKBOOK = "damaged-workbook" {
        en: "The workbook is damaged or cut short ({detail})." / "Open it in your spreadsheet program, and save it again as xlsx.",
        ja: "ブックが壊れているか、途中で切れています（{detail}）。" / "表計算ソフトで開き、xlsx 形式で保存し直してください。",
    }
    LOCKED_WORKBOOK = "locked-workbook" {
        en: "The workbook is locked with a password." / "Save a copy without one.",
        ja: "ブックにパスワードが設定されています。" / "パスワードなしで保存し直してください。",
    }
    OLD_WORKBOOK = "old-workbook" {
        en: "The workbook is in the format of Excel 95 or earlier." / "Save it as xlsx.",
        ja: "Excel 95 以前の形式のブックです。" / "xlsx 形式で保存し直してください。",
    }
    UNZIPS_TOO_LARGE = "workbook-too-large" {
        en: "The workbook unpacks to more than {limit} MB." / "Copy the sheets that you need into a new workbook.",
        ja: "ブックを展開すると {limit} MB を超えます。" / "必要なシートだけを新しいブックにコピーしてください。",
    }
    FAR_CELL = "far-cell" {
        en: "This cell lies beyond the {rows} rows and {columns} columns that are read." / "Clear it.",
        ja: "読み込める範囲（{rows} 行 × {columns} 列）の外に値があります。" / "このセルを削除してください。",
    }
    TOO_MANY_CELLS = "too-many-cells" {
        en: "The file has more than {cells} cells or {size} MB of text." / "Copy the rows and columns that you need into a new file.",
        ja: "セルが {cells} 個、または文字が {size} MB を超えています。" / "必要な行と列だけを新しいファイルにコピーしてください。",
    }
    OPEN_QUOTE = "open-quote" {
        en: "A quotation mark opens in this row and is not closed." / "Close it or remove it, and check whether the file was cut short.",
        ja: "この行で始まる引用符（\"）が閉じられていません。" / "引用符を閉じるか削除し、ファイルが途中で切れていないか確認してください。",
    }
    FAILED_FORMULA = "failed-formula" {
        en: "This cell's formula gives {text}." / "Mend the formula, or type the value.",
        ja: "このセルの数式がエラー（{text}）になっています。" / "数式を直すか、値を直接入力してください。",
    }
    UNCALCULATED_FORMULA = "failed-formula" {
        en: "This cell's formula was saved without its value." / "Open the file in your spreadsheet program, and save it again.",
        ja: "このセルの数式は、計算結果なしで保存されています。" / "表計算ソフトで開き、保存し直してください。",
    }
    STRUCK_TEXT = "struck-text" {
        en: "Text that is struck through was left out, here and in other cells ({count} in all)." / "If it still counts, take the line off it.",
        ja: "取り消し線の付いた文字は読み込みませんでした（このセルを含めて {count} セル）。" / "必要な内容であれば、取り消し線を外してください。",
    }
}
