//! What can be wrong with a file.

use crate::notice::messages;

messages! {
    EMPTY_FILE = "empty-file" {
        en: "The file is empty." / "Save or copy it again.",
        ja: "ファイルが空です。" / "保存またはコピーをやり直してください。",
    }
    UNKNOWN_FORMAT = "unknown-format" {
        en: "The file is in no format that Komawari reads." / "Give a spreadsheet with headings, a problem or a result in JSON, the paper's input form, or a FET or ITC-2007 file.",
        ja: "Komawari が読める形式のファイルではありません。" / "見出しのある表、JSON の問題・結果、論文の入力形式、FET や ITC-2007 のファイルのいずれかを指定してください。",
    }
    DAMAGED_TEXT = "damaged-text" {
        en: "The file is {encoding} text, but this line has bytes that are not." / "Retype the line, and save the file as UTF-8.",
        ja: "文字コードは {encoding} ですが、この行に読めない文字があります。" / "この行を入力し直し、UTF-8 で保存してください。",
    }
    GUESSED_ENCODING = "guessed-encoding" {
        en: "The file does not name its encoding, and was read as {encoding}." / "If names look wrong, save it as UTF-8.",
        ja: "文字コードの指定がないため、{encoding} として読みました。" / "文字化けしている場合は UTF-8 で保存し直してください。",
    }
    NO_PROBLEM = "no-problem" {
        en: "No file states the week and its courses." / "Give the course list or the problem's file too.",
        ja: "曜日・時限と科目を定めたファイルがありません。" / "科目一覧か問題のファイルも一緒に指定してください。",
    }
    NO_LAST_YEAR = "no-last-year" {
        en: "A new year begins from last year's work, and none was given." / "Give last year's project, problem file or editable workbook too.",
        ja: "新年度は前年度の作業から始めますが、それが指定されていません。" / "前年度のプロジェクトファイルなども一緒に指定してください。",
    }
    FREEZES_DROPPED = "frozen-ignored" {
        en: "What this project has frozen is free to move in the joined work. Its pins hold." / "Freeze the department after joining, if its classes must stay.",
        ja: "このプロジェクトで凍結していた授業は、統合後は動かせるようになります。固定した授業はそのままです。" / "動かしたくない場合は、統合後にその学科を凍結してください。",
    }
    SECOND_TIMETABLE = "second-timetable" {
        en: "This holds a timetable, and so does {first}." / "Give one of them at a time.",
        ja: "このファイルと {first} の両方に時間割があります。" / "どちらか一方を指定してください。",
    }
    NEWER_PROJECT = "newer-version" {
        en: "This is a project file of version {version}, and this release reads up to version {newest}." / "Open it with a newer Komawari.",
        ja: "バージョン {version} のプロジェクトファイルですが、この版で読めるのはバージョン {newest} までです。" / "新しい Komawari で開いてください。",
    }
    STRANGERS = "timetable-strangers" {
        en: "The timetable names courses or rooms that the problem lacks: {ids}." / "Check that the two belong together.",
        ja: "問題にない科目や教室が時間割にあります: {ids}。" / "問題と時間割の組み合わせを確認してください。",
    }
    HARD_LEFT_OUT = "hard-left-out" {
        en: "Hard constraints that Komawari cannot state are left out: {kind} × {count}." / "A timetable may break them. Check it, or add rules that come close.",
        ja: "Komawari では表せない必須条件を除いています: {kind} × {count}。" / "時間割がこの条件を守るとは限りません。結果を確認するか、近いルールを追加してください。",
    }
    SOFT_LEFT_OUT = "soft-left-out" {
        en: "Soft constraints that Komawari cannot state are left out: {kind} × {count}." / "If they matter, add rules that come close.",
        ja: "Komawari では表せない希望条件を除いています: {kind} × {count}。" / "必要なら、近いルールを追加してください。",
    }
    UNKNOWN_EXTENSION = "unknown-extension" {
        en: "Komawari cannot write \"{extension}\" files." / "Use one of: {known}.",
        ja: "「{extension}」形式では書き出せません。" / "次のいずれかにしてください: {known}。",
    }
    NEEDS_TIMETABLE = "needs-timetable" {
        en: "This format holds a timetable, and there is none." / "Solve the problem first, or give a timetable.",
        ja: "この形式には時間割が必要ですが、時間割がありません。" / "先に時間割を作成するか、時間割を指定してください。",
    }

    NOT_A_NUMBER = "not-a-number" {
        en: "Found \"{word}\" where a whole number belongs." / "Write it in digits alone.",
        ja: "ここには整数が必要ですが、「{word}」と書かれています。" / "数字だけで書いてください。",
    }
    WORD_COUNT = "word-count" {
        en: "This line has {count} values, and needs {expected}." / "Look for a missing value, or a space inside a name.",
        ja: "この行の値は {count} 個ですが、{expected} 個必要です。" / "値の抜けや、名前の中の空白がないか確認してください。",
    }
    REPEATED_ID = "duplicate-id" {
        en: "\"{id}\" is already on line {first}." / "Give each an id of its own.",
        ja: "「{id}」は {first} 行目にもあります。" / "それぞれに別の ID を付けてください。",
    }

    SHORT_ROW = "short-row" {
        en: "This row is incomplete." / "Give the teacher, the course, the wished period and day, then a cell for each slot.",
        ja: "この行は値が足りません。" / "教員、科目、希望時限、希望曜日の後に、各コマの値を並べてください。",
    }
    UNEVEN_ROW = "uneven-row" {
        en: "This row has {count} cells for slots, and the first has {expected}." / "Give every row one cell for each slot.",
        ja: "この行のコマは {count} 個ですが、最初の行は {expected} 個です。" / "すべての行でコマの数をそろえてください。",
    }
    WRONG_SHAPE = "wrong-shape" {
        en: "The rows have {cells} cells for slots, which the numbers of days and periods given do not make." / "Give numbers whose product is {cells}, or give none.",
        ja: "各行のコマは {cells} 個で、指定された曜日数・時限数と合いません。" / "積が {cells} になる数を指定するか、指定を外してください。",
    }
    OPEN_SHAPE = "open-shape" {
        en: "The rows fit more than one week of days × periods: {shapes}." / "Give the number of days or of periods (--days, --periods).",
        ja: "曜日数 × 時限数が1つに決まりません: {shapes}。" / "曜日数か時限数を指定してください（--days、--periods）。",
    }
    WISH_MISMATCH = "wish-mismatch" {
        en: "Period {period} of day {day} is wished, but on a grid of {days} days and {periods} periods that is no cell marked 1." / "Count from 0 and list the cells period by period, or give the numbers of days and periods.",
        ja: "希望は曜日 {day}・時限 {period} ですが、{days} 曜日 × {periods} 時限の表では、そこに 1 のコマがありません。" / "0 から数えて時限ごとにコマを並べるか、曜日数と時限数を指定してください。",
    }

    STRAY_LINE = "stray-line" {
        en: "This line is neither a known header line nor part of a section." / "Correct it or remove it.",
        ja: "この行はヘッダーの項目でも、セクションの一部でもありません。" / "修正するか削除してください。",
    }
    REPEATED_PART = "repeated-part" {
        en: "\"{name}\" stands twice in the file." / "Keep one of them.",
        ja: "「{name}」がファイルに2回あります。" / "1つにまとめてください。",
    }
    MISSING_HEADER = "missing-header" {
        en: "The header has no \"{key}:\" line." / "Add it.",
        ja: "ヘッダーに「{key}:」の行がありません。" / "追加してください。",
    }
    SECTION_LINES = "section-lines" { en: "or more lines in one section" / "", ja: "一つのセクションの行" / "" }
    SECTION_LENGTH = "section-length" {
        en: "The header promises {stated} lines of {title}, and there are {rows}." / "Correct the number, or check whether the file was cut short.",
        ja: "ヘッダーでは {title} は {stated} 行ですが、実際は {rows} 行です。" / "数を直すか、ファイルが途中で切れていないか確認してください。",
    }
    EXTENDED_INSTANCE = "ectt-as-competition" {
        en: "Read as the competition's formulation, which leaves out daily lecture limits, double lectures, rooms' sites and room constraints." / "If they matter, convert the file to JSON and add rules there.",
        ja: "競技会の定式化として読みました。1日の授業数の上下限、連続授業、教室の所在地、教室の制約は使われません。" / "必要なら JSON に変換し、ルールを追加してください。",
    }
    SOLUTION_NEEDS_ROOM = "sol-needs-room" {
        en: "A .sol file gives every meeting a room, and \"{id}\" has none." / "Write another format, such as JSON.",
        ja: ".sol ファイルではすべての授業に教室が必要ですが、「{id}」にはありません。" / "JSON など別の形式で書き出してください。",
    }
    SOLUTION_NEEDS_WORDS = "sol-needs-words" {
        en: "A .sol file cannot hold the id \"{id}\", which has a space." / "Change the id, or write another format, such as JSON.",
        ja: "空白を含む ID「{id}」は .sol ファイルに書けません。" / "ID を変えるか、JSON など別の形式で書き出してください。",
    }
}
