//! What can be wrong with a spreadsheet.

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
    UNKNOWN_SHEET = "unknown-sheet" {
        en: "No row here has headings that Komawari knows." / "Put headings such as Course, Teacher and Group above the columns, or start from the template.",
        ja: "見出しの行が見つかりません。" / "列の上に「科目名」「担当教員」「対象」などの見出しを付けるか、ひな形を使ってください。",
    }

    BAD_SLOTS = "bad-slots" {
        en: "\"{text}\" cannot be read as days and periods." / "Write them like \"Mon 2, Thu 3-4, Fri\".",
        ja: "「{text}」を曜日・時限として読めません。" / "「月2、木3-4、金」のように書いてください。",
    }
    BAD_DAY = "bad-day" {
        en: "\"{text}\" cannot be read as a day." / "Write it like \"Mon\".",
        ja: "「{text}」を曜日として読めません。" / "「月」のように書いてください。",
    }
    BAD_PERIOD = "bad-period" {
        en: "\"{text}\" cannot be read as periods." / "Write them like \"2\" or \"3, 4\".",
        ja: "「{text}」を時限として読めません。" / "「2」や「3, 4」のように書いてください。",
    }
    OUTSIDE_WEEK = "outside-week" {
        en: "\"{text}\" lies outside the week, whose days are {days} and whose periods are {periods}." / "Correct the cell, or widen the week.",
        ja: "「{text}」は週の範囲（曜日: {days}、時限: {periods}）の外です。" / "セルを直すか、曜日・時限を増やしてください。",
    }
    TURNED_INTO_DATE = "turned-into-date" {
        en: "This cell holds the date {text}. Excel turns a range such as 1-2 into a date." / "Format the column as Text and type it again, or write \"1, 2\".",
        ja: "このセルは日付（{text}）になっています。Excel は「1-2」のような入力を日付に変えてしまいます。" / "列の表示形式を「文字列」にして入力し直すか、「1・2」と書いてください。",
    }
}
