//! The assumptions and questions of a reading. A question's remedy says what follows from yes.

use crate::notice::messages;

messages! {
    ANSWER_TAKEN = "question" {
        en: "{question}{cases} Taken: {answer}." / "You may answer otherwise ({others}).",
        ja: "{question}{cases} 「{answer}」として読みました。" / "違う場合は答えを指定してください（{others}）。",
    }
    YES = "yes" { en: "Yes" / "", ja: "はい" / "" }
    NO = "no" { en: "No" / "", ja: "いいえ" / "" }

    NO_HEADINGS = "no-headings" {
        en: "The list has no headings, so its columns were told by their cells: {columns}." / "Correct any that is wrong (--column \"B=Course\").",
        ja: "見出しがないため、列の意味を中身から判断しました: {columns}。" / "違う列があれば指定してください（--column \"B=科目名\"）。",
    }
    DAYS_BY_NUMBER = "days-by-number" {
        en: "Days are written as numbers, and {first} was read as Monday." / "If it is not, write their names.",
        ja: "曜日が数字で書かれているため、{first} を月曜として読みました。" / "違う場合は、曜日の名前で書いてください。",
    }
    BY_THE_CLOCK = "by-the-clock" { en: "Classes go by the clock, and start at the {count} times that the list uses, from {first} to {last}." / "", ja: "授業は時刻で扱います。開始時刻は、一覧にある {first}〜{last} の {count} 通りです。" / "" }
    STARTS_MERGED = "starts-merged" { en: "A day holds {limit} of the {count} starts, so a class with a rare start keeps its teacher and room from the start before." / "", ja: "1日の開始時刻は {count} 通りのうち {limit} 通りまでなので、まれな時刻に始まる授業は、その前の開始時刻から教員と教室を押さえます。" / "" }
    ENDS_GUESSED = "ends-guessed" {
        en: "A class with no end was taken to last until the next start, and at most 90 minutes." / "Add a column headed End time.",
        ja: "終了時刻のない授業は、次の開始時刻まで（最長 90 分）として読みました。" / "「終了時刻」の列を加えてください。",
    }
    TERMS_CUT = "terms-cut" { en: "The year was cut into these terms, so that courses overlap only if they share one: {terms}." / "", ja: "期間の重なりを表すため、1年を次の学期に分けました: {terms}。" / "" }
    NOT_ONE_BODY = "not-one-body" {
        en: "Some years or groups ({count}) have far more courses than a week holds, and keep none apart: {names}." / "Add a Department or Groups column to tell their students apart.",
        ja: "1週間に収まらない数の科目がある学年・対象（{count} 件）は、重なりの判定に使いません: {names}。" / "「学科」か「対象」の列で学生を区別してください。",
    }
    ENROLMENTS_READ = "enrolments-read" { en: "The sheet was read as an enrolment list. Students: {count}." / "", ja: "このシートは履修者の一覧として読みました（学生 {count} 名）。" / "" }
    NOT_ENROLLED = "not-enrolled" { en: "Rows that are withdrawn, or are a teacher's, were left out ({count})." / "", ja: "取り消された行と教員の行（{count} 行）は除きました。" / "" }

    COLUMN_BY_CELLS = "column" {
        en: "Are these columns what their cells suggest?" / "Otherwise they are only carried along.",
        ja: "次の列を、中身から判断したとおりに使ってよいですか？" / "使わない列は、そのまま引き継ぎます。",
    }
    LUNCH = "lunch" {
        en: "When is lunch?" / "No long meeting runs across it.",
        ja: "昼休みはいつですか？" / "連続授業は昼休みをまたぎません。",
    }
    AFTER_PERIOD = "after-period" { en: "After period {period}" / "", ja: "{period} 限の後" / "" }
    NO_LUNCH = "no-lunch" { en: "Classes may run across it" / "", ja: "またいでよい" / "" }
    ELECTIVES = "electives" {
        en: "May electives of one year overlap?" / "Those that overlapped may stay so. Others may at a cost, but never with a compulsory course.",
        ja: "同じ学年の選択科目どうしは重なってもよいですか？" / "すでに重なっているものはそのまま、それ以外は減点して認めます。必修科目とは重なりません。",
    }
    PARALLEL = "parallel" {
        en: "Do the classes of one course run at the same time?" / "They then start together, in rooms of their own.",
        ja: "同じ科目の各クラスは同時に開講しますか？" / "同じコマに、別々の教室で行います。",
    }
    FEATURE = "feature" {
        en: "No room has \"{name}\". What should its courses use?" / "While no room has it, they cannot be placed.",
        ja: "「{name}」を備えた教室がありません。どの教室を使いますか？" / "備えた教室がない間、その科目は配置できません。",
    }
    FEATURE_SAME = "feature-same" { en: "Rooms with \"{name}\"" / "", ja: "「{name}」の教室" / "" }
    FEATURE_KEPT = "feature-kept" { en: "A room that I will add" / "", ja: "後で教室を追加する" / "" }
    FEATURE_IGNORED = "feature-ignored" { en: "Any room" / "", ja: "どの教室でもよい" / "" }
    UNKNOWN_TERMS = "terms" {
        en: "Do these terms overlap the others?" / "Their names do not tell. If they do, a teacher or a room cannot have one slot in both.",
        ja: "次の学期は、ほかの学期と期間が重なりますか？" / "名前からは分かりません。重なる場合、教員や教室は両方で同じコマを使えません。",
    }
    JOINT = "joint" {
        en: "Is each of these one class under several names?" / "Otherwise they clash, and all but one will move.",
        ja: "次の科目は、それぞれ合同で行う1つの授業ですか？" / "違う場合は重なりとして扱い、1つを残して移動します。",
    }
    TURNS = "turns" {
        en: "Do the teachers of these courses take turns?" / "Each may then teach elsewhere in its slot.",
        ja: "次の科目は、教員が交代で担当しますか（オムニバス）？" / "その場合、教員は同じコマに別の授業を持てます。",
    }
    OVERLAPS = "overlaps" {
        en: "May these overlap, as they did?" / "They share a teacher or a group. Otherwise all but one will move.",
        ja: "次の科目は、これまでどおり重なってもよいですか？" / "教員または対象が同じです。認めない場合は、1つを残して移動します。",
    }
    SHARED_ROOMS = "shared-rooms" {
        en: "Can these rooms hold several classes at once?" / "Otherwise all but one will move.",
        ja: "次の教室は、複数の授業で同時に使えますか？" / "使えない場合は、1つを残して移動します。",
    }
    SECTIONS = "sections" {
        en: "Are rows with the same name and teachers one course?" / "Otherwise each row is a class of its own.",
        ja: "科目名と担当教員が同じ行は、1つの科目ですか？" / "違う場合は、行ごとに別のクラスとして扱います。",
    }
    SAME_COURSE = "same-course" {
        en: "Are the courses with each of these names sections, of which a student takes one?" / "Otherwise a student who names them takes them all.",
        ja: "同じ名前の次の科目は、学生がどれか1つを履修するクラスですか？" / "違う場合は、その名前を挙げた学生はすべてを履修します。",
    }
    PATTERNS = "patterns" {
        en: "Should a class that meets at one time on several days keep them together?" / "If it must move, it takes days and a time that the list already uses.",
        ja: "複数の曜日の同じ時刻に行う授業は、曜日の組を保ちますか？" / "移動する場合は、一覧で使われている曜日の組と時刻から選びます。",
    }
    CANCELLED = "cancelled" {
        en: "Are these classes cancelled, as their rows say?" / "They are then listed with no meeting.",
        ja: "次の科目は、記載のとおり開講しませんか？" / "開講しない科目は、授業のない科目として一覧に残します。",
    }
    UNTIMED = "untimed" {
        en: "Should the rows without a time be given one?" / "Otherwise they are listed with no weekly meeting.",
        ja: "曜日・時限が空欄の科目にも、コマを割り当てますか？" / "割り当てない場合は、毎週の授業がない科目として扱います。",
    }
    ROOMLESS = "rooms" {
        en: "Should the meetings without a room be given one?" / "Otherwise they need none.",
        ja: "教室が空欄の授業にも、教室を割り当てますか？" / "割り当てない場合は、教室が不要な授業として扱います。",
    }
    ROOM_KINDS = "room-kinds" {
        en: "Should a class that moves keep to its kind of room?" / "The kinds are told from the rooms' names.",
        ja: "移動する授業は、同じ種類の教室に限りますか？" / "種類は教室名から判断しました。",
    }

    AS_JOINT = "as-joint" { en: "Taught together by {name}" / "", ja: "合同授業（{name}）" / "" }
    AS_TURNS = "as-turns" { en: "{name} takes turns" / "", ja: "交代で担当（{name}）" / "" }
    AS_ELECTIVES = "as-electives" { en: "Electives of {name}" / "", ja: "選択科目（{name}）" / "" }
    AS_RUN = "as-run" { en: "Overlapped in the list ({name})" / "", ja: "元の時間割で重複（{name}）" / "" }
    AS_PARALLEL = "as-parallel" { en: "Parallel classes of {name}" / "", ja: "同時開講（{name}）" / "" }
}
