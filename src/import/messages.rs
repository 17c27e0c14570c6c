//! What can be wrong with a spreadsheet.

pub(super) use super::questions::*;
use crate::notice::messages;

messages! {
    UNKNOWN_SHEET = "unknown-sheet" {
        en: "No row here has headings that Komawari knows." / "Put headings such as Course and Teacher above the columns, or say what each column is (--column \"{heading}=Course\").",
        ja: "見出しの行が見つかりません。" / "列の上に「科目名」「担当教員」などの見出しを付けるか、各列の意味を指定してください（--column \"{heading}=科目名\"）。",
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

    BAD_COUNT = "bad-count" {
        en: "\"{text}\" is not a whole number." / "Write one number, such as 40.",
        ja: "「{text}」は整数として読めません。" / "「40」のように数を1つだけ書いてください。",
    }
    BAD_NUMBER = "bad-number" {
        en: "\"{text}\" is not a number." / "Write one number, such as 1.5.",
        ja: "「{text}」は数値として読めません。" / "「1.5」のように数を1つだけ書いてください。",
    }
    BAD_YES_OR_NO = "bad-yes-or-no" {
        en: "\"{text}\" is neither yes nor no." / "Write yes or no.",
        ja: "「{text}」では、どちらなのか分かりません。" / "「はい」か「いいえ」と書いてください。",
    }
    NAME_IS_DATE = "turned-into-date" {
        en: "This cell holds the date {text}, not a name. Excel turns a name such as 1-2 into a date." / "Format the column as Text, and type it again.",
        ja: "このセルは名前ではなく日付（{text}）になっています。Excel は「1-2」のような入力を日付に変えてしまいます。" / "列の表示形式を「文字列」にして、入力し直してください。",
    }
    MISSING_NAME = "missing-name" {
        en: "This row has no name." / "Fill it in or delete the row, and check which column holds the names.",
        ja: "この行には名前がありません。" / "名前を入力するか行を削除し、名前の列が正しいか確認してください。",
    }
    ROWS_DISAGREE = "rows-disagree" {
        en: "An earlier row for the same item gives another value here." / "Make them agree, or give each row a code of its own.",
        ja: "同じ項目の前の行と、値が異なります。" / "値をそろえるか、それぞれに別の番号を付けてください。",
    }
    AMBIGUOUS_NAME = "ambiguous-name" {
        en: "Several are called \"{name}\"." / "Write the id of the one you mean: {ids}.",
        ja: "「{name}」という名前が複数あります。" / "番号で指定してください: {ids}。",
    }
    PIN_IN_TERM = "pin-in-term" {
        en: "A fixed meeting holds in all of its course's terms." / "Remove the term from this cell.",
        ja: "固定コマは、その科目のすべての学期に適用されます。" / "このセルから学期の指定を外してください。",
    }
    NO_ROWS = "no-rows" {
        en: "There are no courses under the headings." / "Add a row for each course.",
        ja: "見出しの下に科目がありません。" / "1行に1科目ずつ入力してください。",
    }
    DOES_NOT_FIT_WORKBOOK = "workbook-limit" {
        en: "The problem does not fit a workbook ({detail})." / "Save it as JSON.",
        ja: "このデータはブックに収まりません（{detail}）。" / "JSON 形式で保存してください。",
    }

    UNKNOWN_ANSWER = "unknown-answer" {
        en: "\"{answer}\" is no answer to the question {key}." / "Give one of these: {choices}.",
        ja: "「{answer}」は質問 {key} の答えとして使えません。" / "次のいずれかを指定してください: {choices}。",
    }
    COLUMN_UNUSED = "column-unused" {
        en: "The column \"{heading}\" is not used, yet looks like the list's {usual}." / "Say what it is (--column \"{heading}={usual}\" or --column \"{heading}=Text\").",
        ja: "「{heading}」の列は使われていませんが、{usual}のように見えます。" / "この列の意味を指定してください（--column \"{heading}={usual}\" または --column \"{heading}=Text\"）。",
    }
    ROWS_LOST = "rows-lost" {
        en: "{count} rows have no name, and only {read} were read." / "Say which column holds the names (--column \"HEADING=Course\").",
        ja: "名前のない行が {count} 行あり、読めたのは {read} 行だけです。" / "名前の列を指定してください（--column \"見出し=科目名\"）。",
    }
    LIKE_IT = "like-it" { en: "There are {count} more like it: {examples} …" / "", ja: "同様のものがほかに {count} 件あります: {examples} …" / "" }

    ODD_TIME = "odd-time" {
        en: "{cause} That meeting has no time yet." / "Correct the cell if it should keep its time.",
        ja: "{cause}この授業は曜日・時限なしとして読みました。" / "元のコマのままにする場合は、セルを直してください。",
    }
    CODE_SHARED = "code-shared" {
        en: "The code \"{id}\" is also that of another course ({first}). Both were kept." / "If they are one course, spell its name alike.",
        ja: "番号「{id}」は別の科目（{first}）にも使われています。どちらも読み込みました。" / "同じ科目であれば、科目名をそろえてください。",
    }
    TERMS_MERGED = "terms-merged" {
        en: "The dates cut the year into {count} parts, which were joined into {limit}. Some courses that follow each other now overlap." / "Use fewer different dates, or read each semester apart.",
        ja: "日付による期間が {count} 通りあるため、{limit} にまとめました。期間が隣り合う科目は、重なるものとして扱われることがあります。" / "日付の種類を減らすか、学期ごとに分けて読み込んでください。",
    }
    SHEET_PASSED_OVER = "sheet-passed-over" {
        en: "This sheet has no headings that Komawari knows, and was not read." / "If it is a list, give it the template's headings.",
        ja: "このシートには見出しが見つからないため、読み込みませんでした。" / "一覧であれば、ひな形と同じ見出しを付けてください。",
    }
    HIDDEN_SHEET = "hidden-sheet" {
        en: "This sheet is hidden, and was not read." / "Unhide it if it is needed.",
        ja: "非表示のシートは読み込みませんでした。" / "必要なら再表示してください。",
    }
    ROW_PASSED_OVER = "row-passed-over" {
        en: "This row is not an item of the list, and was not read: \"{text}\"." / "If it should be, give it a name under the headings.",
        ja: "この行（{text}）は一覧の項目ではないため、読み込みませんでした。" / "項目であれば、見出しの下に名前を付けて入力してください。",
    }
    CARRIED_COLUMNS = "carried-columns" {
        en: "These columns are carried along as text, and do not affect the timetable: {headings}." / "If one should, give it the template's heading.",
        ja: "次の列は時間割の作成には使わず、そのまま引き継ぎます: {headings}。" / "作成に使う列であれば、ひな形と同じ見出しにしてください。",
    }
    GUESSED_NOON = "guessed-noon" {
        en: "The week has no lunch break, so the morning was taken to be the periods {periods}, here and elsewhere." / "If it is not, write the periods' numbers instead.",
        ja: "昼休みの設定がないため、時限 {periods} を午前、それ以降を午後として読みました（他のセルも同様です）。" / "違う場合は、時限の番号で書いてください。",
    }
    REMARK_PASSED_OVER = "remark-passed-over" {
        en: "\"{remark}\" was taken for a remark, which changes no slot." / "If it should, write the slots that it means.",
        ja: "「{remark}」は注記とみなし、コマの指定には使いませんでした。" / "コマに関わる場合は、曜日・時限で書いてください。",
    }
    NO_ONE_TEACHER = "no-one-teacher" {
        en: "\"{name}\" was read as nobody in particular, here and elsewhere, so such courses may overlap." / "Name the teachers who must be free, or put \"{name}\" in a list of teachers.",
        ja: "「{name}」は特定の教員ではないものとして読みました（他のセルも同様です）。この科目どうしは重なることがあります。" / "空けておく教員の氏名を書くか、「{name}」を教員の一覧に加えてください。",
    }
    NAME_TRIMMED = "name-trimmed" {
        en: "\"{text}\" was read as the teacher \"{name}\", like others of its form." / "Name any other teacher who must be free.",
        ja: "「{text}」は教員「{name}」として読みました（同じ書き方のセルも同様です）。" / "ほかに空けておく教員がいれば、氏名を書いてください。",
    }
    NAME_ALONE = "name-alone" {
        en: "This row holds only \"{name}\", and was read as a course." / "Delete it if it is a subtitle.",
        ja: "この行には「{name}」しかありませんが、科目として読みました。" / "小見出しであれば削除してください。",
    }
    NEAR_MISS = "near-miss" {
        en: "Is \"{name}\" the same as \"{other}\"? They were kept apart." / "If so, spell them alike, or say that they are the same.",
        ja: "「{name}」は「{other}」と同じですか？ 別のものとして読みました。" / "同じであれば、表記をそろえるか、同一であると指定してください。",
    }
    NOT_LISTED = "not-listed" {
        en: "The {what} \"{name}\" is not in its list, and was added." / "Check the spelling.",
        ja: "{what}「{name}」は一覧にないため、追加しました。" / "表記を確認してください。",
    }
    COMMA_IN_NAMES = "comma-in-names" {
        en: "\"{text}\" could be one teacher or two, and was read as {count}, like others of its form." / "Put ; between teachers, or list them on a sheet of their own.",
        ja: "「{text}」は1名とも2名とも読めますが、{count} 名として読みました（同じ書き方のセルも同様です）。" / "教員の間は「;」で区切るか、教員の一覧を付けてください。",
    }
    GROUPS_FROM_YEARS = "groups-from-years" {
        en: "Years of study were read as groups, such as \"{name}\", whose compulsory courses never overlap." / "If electives may overlap, mark them in a column headed Compulsory/Elective.",
        ja: "学年を「{name}」のようなクラスとして読みました。同じクラスの必修科目は重なりません。" / "重なってよい選択科目は、「必修/選択」の列で指定してください。",
    }
    SAME_AS_ROW = "same-as-row" {
        en: "\"{name}\" has the same teachers, groups and terms as row {row}, and was read as another course." / "Delete it if it was entered twice.",
        ja: "「{name}」は {row} 行目と教員・対象・学期が同じですが、別の科目として読みました。" / "重複であれば削除してください。",
    }
    ROWS_JOINED = "rows-joined" {
        en: "This row and row {row} were read as one course, \"{name}\"." / "If they are two, give each a code of its own.",
        ja: "この行と {row} 行目を、1つの科目「{name}」として読みました。" / "別の科目であれば、それぞれに時間割番号を付けてください。",
    }
    ALTERNATE_WEEKS = "alternate-weeks" {
        en: "\"{text}\" does not say which weeks, and was read as odd weeks." / "Write \"odd weeks\" or \"even weeks\".",
        ja: "「{text}」はどちらの週か分からないため、奇数週として読みました。" / "「奇数週」か「偶数週」と書いてください。",
    }
    MIXED_TERMS = "mixed-terms" {
        en: "These terms were read as never running at the same time: {terms}." / "If some do, write them all as semesters or quarters (Q1 to Q4).",
        ja: "次の学期は、互いに期間が重ならないものとして読みました: {terms}。" / "重なるものがあれば、前期・後期や Q1〜Q4 で書いてください。",
    }
    TERMS_CHANGED = "terms-changed" {
        en: "The terms are now: {terms}." / "Check their spelling, and their dates in the calendar.",
        ja: "学期は次のようになりました: {terms}。" / "表記と、学年暦の日付を確認してください。",
    }
    WEEK_WIDENED = "week-widened" {
        en: "The week was widened to the days {days} and the periods {periods}." / "Check who is unavailable in the new slots.",
        ja: "曜日を {days}、時限を {periods} に広げました。" / "増えたコマの不可の設定を確認してください。",
    }
    PAIRED_PERIODS = "paired-periods" {
        en: "Periods are numbered in pairs, so 1 to {last} were read as {periods} periods: \"3, 4\" is period 2." / "If each number is a period, turn paired periods off (--paired-periods false).",
        ja: "時限が2つ1組で書かれているため、1〜{last} を {periods} コマとして読みました（「3, 4」は2コマ目）。" / "数字1つが1コマであれば、2つ1組の設定を外してください（--paired-periods false）。",
    }
    JOINED_PERIODS = "joined-periods" {
        en: "12 and 23 were read as two periods each, here and elsewhere, as no other period of the list is so late." / "If the day has twelve periods, set their number (--periods 12).",
        ja: "ほかに遅い時限がないため、「12」「23」はそれぞれ2つの時限として読みました（他の行も同様です）。" / "12限まである場合は、時限数を指定してください（--periods 12）。",
    }
    HALF_A_SLOT = "half-a-slot" {
        en: "This row gives a day without a period, or a period without a day, so that meeting has no time yet." / "Give both.",
        ja: "曜日と時限の片方しかないため、この授業は未配置としました。" / "両方を入力してください。",
    }
    DAYS_AND_PERIODS = "days-and-periods" {
        en: "Each of these days was given all of the row's periods." / "If each day has one, write a row for each day.",
        ja: "それぞれの曜日に、この行のすべての時限があるものとして読みました。" / "曜日ごとに時限が違う場合は、行を分けてください。",
    }
    MORE_MEETINGS = "more-meetings" {
        en: "The course has {stated} meetings a week here, but its times make {given}, which was taken." / "Correct one or the other.",
        ja: "週コマ数は {stated} ですが、曜日・時限は {given} 回分あるため、{given} としました。" / "どちらかを直してください。",
    }
    LONGER_THAN_DAY = "longer-than-day" {
        en: "A meeting of {duration} periods does not fit a day of {periods}." / "Give the length in periods, not minutes, or set the number of periods.",
        ja: "{duration} コマ連続の授業は、1日 {periods} コマに収まりません。" / "長さは分ではなくコマ数で書くか、時限数を指定してください。",
    }
    ANSWER_KEPT = "answer-kept" {
        en: "The teacher of \"{name}\" has answered, so their wishes were kept instead of these." / "Have them answer again to change that.",
        ja: "「{name}」は担当教員が回答済みのため、この希望ではなく回答を残しました。" / "変更する場合は、回答し直してもらってください。",
    }
    CODE_TAKEN = "same-code" {
        en: "{name} has the code {code} of {other}, but another name and other teachers. Both are kept." / "If it is meant to take that course's place, say so (--answer sameCode=no).",
        ja: "「{name}」のコード {code} は「{other}」と同じですが、科目名も担当教員も違うため、両方を残します。" / "置き換えたい場合は、そのように指定してください（--answer sameCode=no）。",
    }
    KEEP_BOTH = "ask-same-code" {
        en: "Some rows have the code of another course. Keep both courses?" / "With no, each such row takes the place of the course that has its code.",
        ja: "別の科目と同じコードの行があります。両方の科目を残しますか？" / "「いいえ」にすると、同じコードの科目をその行で置き換えます。",
    }
    COURSES_KEPT = "courses-kept" {
        en: "Courses that this list lacks were kept ({count}): {names}." / "If the list is the whole of them, have the others removed (--remove-unlisted).",
        ja: "この一覧にない科目（{count} 件）は残しました: {names}。" / "この一覧がすべてであれば、一覧にない科目を削除する設定にしてください（--remove-unlisted）。",
    }
    COURSES_REMOVED = "courses-removed" {
        en: "Courses that this list lacks were removed ({count}): {names}." / "Check that none is still taught.",
        ja: "この一覧にない科目（{count} 件）を削除しました: {names}。" / "開講する科目が含まれていないか確認してください。",
    }
    NOT_THIS_YEAR = "not-in-course-list" {
        en: "This sheet was read as a timetable for known courses. \"{name}\" is not among them, and was left out." / "If it is still taught, add it to the course list, or read this sheet as one.",
        ja: "このシートは時間割として読みました。「{name}」は科目一覧にないため、除きました。" / "開講する場合は科目一覧に加えるか、このシートを科目一覧として読み込んでください。",
    }
    ROOM_NOT_THIS_YEAR = "not-in-room-list" {
        en: "The room \"{name}\" is not among the rooms, so this meeting has none yet." / "Add it to the rooms if it is still in use.",
        ja: "教室「{name}」は教室一覧にないため、この授業の教室は未定としました。" / "使用する場合は教室一覧に加えてください。",
    }
    ENROLMENTS_ALONE = "enrolments-alone" {
        en: "This is an enrolment list, and there are no courses for its students yet." / "Give it together with the course list, or open the courses first.",
        ja: "履修者の一覧ですが、対応する科目がまだありません。" / "科目一覧と一緒に読み込むか、先に科目を開いてください。",
    }
    NO_KNOWN_COURSE = "no-known-course" {
        en: "This enrolment list names none of the courses{examples}." / "Write the codes or the names of the course list, and say which column holds them (--column \"HEADING=Course\").",
        ja: "この履修者一覧には、科目一覧にある科目がありません{examples}。" / "科目一覧と同じ番号か科目名を書き、その列を指定してください（--column \"見出し=科目名\"）。",
    }
    NO_STUDENT = "no-student" {
        en: "This row names no student, and was not read." / "Give it a student number or a name.",
        ja: "この行には学生の記載がないため、読み込みませんでした。" / "学籍番号か氏名を入力してください。",
    }
    UNKNOWN_COURSES = "unknown-courses" {
        en: "Some courses ({count}) are not in the course list, so the requests for them ({requests}) were left out. For example: {names}." / "Check their codes and spelling, or add them to the course list.",
        ja: "科目一覧にない科目（{count} 件）の履修（{requests} 件）は除きました。例: {names}。" / "番号や表記を確認するか、科目一覧に加えてください。",
    }
    AMBIGUOUS_COURSE = "ambiguous-course" {
        en: "\"{name}\" may mean any of {names}, so this request was left out." / "Write the one that is meant, or its code.",
        ja: "「{name}」は {names} のどれか分からないため、この履修は除きました。" / "どれであるかを、名前か番号で書いてください。",
    }
    IN_EVERY_TERM = "in-every-term" {
        en: "\"{name}\" cannot be left a choice of terms, and was put in all of them." / "Name one term. A choice needs meetings that are alike, at one time of day, and not fixed or named by a rule.",
        ja: "「{name}」は学期を選択式にできないため、書かれたすべての学期で開講するものとしました。" / "学期を1つに決めてください。選択式にできるのは、各回の長さ・時限・教室が同じで、固定や条件の指定がない科目です。",
    }
    LONGER_WALK = "longer-walk" {
        en: "The minutes between {from} and {to} are given twice and differ, so the longer, {minutes}, holds both ways." / "Make them agree if that is wrong.",
        ja: "{from} と {to} の間の移動時間が2通りあるため、長いほうの {minutes} 分を往復とも使います。" / "違う場合は、値をそろえてください。",
    }
    TIMETABLE_CLASH = "timetable-clash" {
        en: "The timetable has a clash. {clash}" / "Solving will move one of them.",
        ja: "時間割に重なりがあります。{clash}" / "時間割を作成すると、どちらかが移動します。",
    }
}
