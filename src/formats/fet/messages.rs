//! What can be wrong with a FET file, and what one cannot hold.

use crate::notice::messages;

messages! {
    BAD_XML = "bad-xml" {
        en: "This is not valid XML: {detail}." / "Save the file again from FET, or check whether it was cut short.",
        ja: "XML として読めません（{detail}）。" / "FET で保存し直すか、ファイルが途中で切れていないか確認してください。",
    }
    CUT_SHORT = "bad-xml" {
        en: "The file ends before <{tag}> is closed." / "It was cut short. Save or copy it again.",
        ja: "<{tag}> が閉じられないままファイルが終わっています。" / "途中で切れています。保存またはコピーをやり直してください。",
    }
    STRAY_XML = "bad-xml" {
        en: "There is more here, outside <fet>." / "Remove it, or save the file again from FET.",
        ja: "<fet> の外に余分な内容があります。" / "削除するか、FET で保存し直してください。",
    }
    XML_ENTITY = "xml-entity" {
        en: "The file declares or uses an XML entity of its own, which is not expanded." / "Write the text out, or save the file again from FET.",
        ja: "独自の XML 実体が使われていますが、展開はしません。" / "文字をそのまま書くか、FET で保存し直してください。",
    }
    XML_TOO_DEEP = "xml-too-deep" {
        en: "Tags are nested more than {limit} deep, as in no FET file." / "Save the file again from FET.",
        ja: "タグの入れ子が {limit} 段を超えており、FET のファイルではありえません。" / "FET で保存し直してください。",
    }
    TAGS = "tags" { en: "or more tags" / "", ja: "タグの数" / "" }
    KINDS = "kinds" { en: "or more unknown kinds of constraint" / "", ja: "未知の条件の種類" / "" }
    STEPS = "steps" { en: "or more steps in spelling out the constraints" / "", ja: "条件を展開する手数" / "" }
    SUBJECT = "subject" { en: "subject" / "", ja: "教科" / "" }
    ACTIVITY_TAG = "activity-tag" { en: "activity tag" / "", ja: "授業タグ" / "" }
    DAY = "day" { en: "day" / "", ja: "曜日" / "" }
    HOUR = "hour" { en: "hour" / "", ja: "時限" / "" }
    OTHER_MODE = "fet-mode" {
        en: "The file is in FET's {mode} mode, and Komawari reads only the official mode." / "Solve it in FET, or change its mode there to official.",
        ja: "FET の {mode} モードのファイルです。Komawari が読めるのは Official モードだけです。" / "FET で作成するか、FET でモードを Official に変えてください。",
    }
    MISSING_TAG = "missing-tag" {
        en: "<{parent}> has no <{tag}>, or an empty one." / "Add it, or save the file again from FET.",
        ja: "<{parent}> に <{tag}> がないか、空です。" / "追加するか、FET で保存し直してください。",
    }
    REPEATED_TAG = "repeated-tag" {
        en: "<{parent}> has more than one <{tag}>." / "Keep one of them.",
        ja: "<{parent}> に <{tag}> が複数あります。" / "1つだけ残してください。",
    }
    BAD_FLAG = "not-a-flag" {
        en: "Found \"{word}\" where true or false belongs." / "Write true or false.",
        ja: "ここには true か false が必要ですが、「{word}」と書かれています。" / "true か false に直してください。",
    }
    BAD_WEIGHT = "not-a-percentage" {
        en: "Found \"{word}\" where a weight belongs." / "Write a number from 0 to 100.",
        ja: "ここには重みが必要ですが、「{word}」と書かれています。" / "0 以上 100 以下の数にしてください。",
    }
    UNKNOWN_ACTIVITY = "fet-unknown-activity" {
        en: "A constraint names activity {id}, which the file lacks, so that part of it has no effect." / "Check the constraint in FET.",
        ja: "条件にある授業 {id} がファイルにないため、その部分は使われません。" / "FET で条件を確認してください。",
    }
    UNKNOWN_TAG = "fet-unknown-tag" {
        en: "<{tag}> is unknown in <{parent}>, and has no effect." / "Check its spelling.",
        ja: "<{parent}> の中の <{tag}> は定義されていないため、使われません。" / "つづりを確認してください。",
    }

    HARD_RULES_LOST = "fet-rules-lost" {
        en: "FET cannot state these hard rules, which are not in the file: {kind} × {count}." / "A timetable that FET makes anew may break them.",
        ja: "FET では表せない必須のルールは、ファイルに入っていません: {kind} × {count}。" / "FET で作り直した時間割は、これを守るとは限りません。",
    }
    SOFT_RULES_LOST = "fet-rules-lost" {
        en: "FET cannot state these soft rules, which are not in the file: {kind} × {count}." / "FET will not take them into account.",
        ja: "FET では表せない重みつきのルールは、ファイルに入っていません: {kind} × {count}。" / "FET ではこのルールは考慮されません。",
    }
    STILL_LEFT_OUT = "fet-still-left-out" {
        en: "These constraints were left out when the problem was read, and are not in the file: {kind} × {count}." / "Add them again in FET, or keep the original file.",
        ja: "読み込みのときに除いた条件は、ファイルに入っていません: {kind} × {count}。" / "FET で追加し直すか、元のファイルを残しておいてください。",
    }
    WISHES_LOST = "fet-wishes-lost" {
        en: "FET does not measure distance from a wish, so wishes and avoided slots are not in the file." / "Keep the problem in another format too.",
        ja: "FET には希望からの近さを測る仕組みがないため、希望と避けたいコマはファイルに入っていません。" / "別の形式でも保存しておいてください。",
    }
    TERMS_LOST = "fet-one-term" {
        en: "A FET file holds one week, so this one is for {term}. Courses of other terms are in it as inactive activities, without their times and rules: {count}." / "For another term, put that one first among the terms and save again.",
        ja: "FET のファイルは1週間分のため、{term} の内容を書き出しました。ほかの学期の科目 {count} 件は、時間やルールのない無効な授業として入っています。" / "別の学期を書き出すには、その学期を先頭にして保存し直してください。",
    }
    OVERLAPS_LOST = "fet-overlaps-lost" {
        en: "FET lets nobody be in two activities at once, so those that may overlap are written without the teachers or students that they share: {count}." / "Their comments name who attends, and constraints keep them from those people's other activities.",
        ja: "FET では同じ人の授業を重ねられないため、重なってよい授業 {count} 件は、共通の教員やクラスを外して書き出しました。" / "外した教員やクラスはコメントに記載し、重なってはいけない授業とは条件で分けています。",
    }
    SHARED_ROOMS_LOST = "fet-rooms-lost" {
        en: "A room in FET holds one activity at a time, so those in shared rooms are written without a room: {count}." / "Give them rooms in FET if they need any there.",
        ja: "FET の教室は同時に1つの授業しか使えないため、共用の教室の授業 {count} 件は、教室なしで書き出しました。" / "必要なら FET で教室を設定してください。",
    }
    FURTHER_ROOMS_LOST = "fet-rooms-lost" {
        en: "Activities that hold several rooms at once are written with one: {count}." / "FET may give the other rooms away. Make virtual rooms of them there.",
        ja: "複数の教室を同時に使う授業 {count} 件は、教室を1つだけ書き出しました。" / "ほかの教室は FET で別の授業に使われることがあります。FET で仮想教室を設定してください。",
    }
    CLOCK_LOST = "fet-clock-lost" {
        en: "FET has hours and no clock, so each starting time is an hour, and an activity lasts the hours that it covers." / "The times at which classes end are not in the file, so keep the problem in another format too.",
        ja: "FET には時刻の仕組みがないため、開始時刻ごとに1つの時限とし、授業の長さはその間の時限数で書き出しました。" / "終了時刻はファイルに入らないため、別の形式でも保存しておいてください。",
    }
    PATTERNS_LOST = "fet-patterns-lost" {
        en: "FET cannot choose among patterns, so each of these classes keeps the days and the length of one: {count}." / "It is the pattern in the timetable, or else the first. Keep the problem in another format too.",
        ja: "FET には時間パターンを選ぶ仕組みがないため、{count} 件の授業は、1つのパターンの曜日と長さで書き出しました。" / "時間割のパターン（なければ最初のもの）を使います。別の形式でも保存しておいてください。",
    }
    STUDENTS_LOST = "fet-students-lost" {
        en: "FET has no enrolments, so students and their sections are not in the file: {count}." / "FET will not keep a student's classes apart. Keep the problem in another format too.",
        ja: "FET には履修登録の仕組みがないため、学生 {count} 人とそのクラス分けはファイルに入っていません。" / "FET では学生の授業の重なりは考慮されません。別の形式でも保存しておいてください。",
    }
    COSTS_LOST = "fet-costs-lost" {
        en: "Travel times, last year's rooms and the costs of rooms and patterns are not in the file." / "FET will not take them into account.",
        ja: "移動時間、前年度の教室、教室やパターンの減点は、ファイルに入っていません。" / "FET ではこれらは考慮されません。",
    }
    BROKEN_TIMETABLE = "fet-broken-timetable" {
        en: "The timetable breaks a hard rule, so FET may refuse it: {violation}" / "Repair the timetable first, or unlock the activities in FET.",
        ja: "時間割に必須条件の違反があるため、FET では作成できないことがあります: {violation}" / "先に時間割を直すか、FET で授業の固定を外してください。",
    }
}
