//! What joining does, and what it cannot.

use crate::notice::messages;

messages! {
    JOINED = "joined" {
        en: "Joined {name}. Its courses: {count}. Lectures in common, each now one course: {shared}." / "",
        ja: "「{name}」の {count} 科目を統合します。うち {shared} 科目は共通の授業のため、1つにまとめます。" / "",
    }
    TAKEN_IN = "taken-in" {
        en: "Took {name} in again, in place of its earlier part. Its courses: {count}." / "",
        ja: "「{name}」の分を、この {count} 科目に差し替えます。他の学科の科目はそのままです。" / "",
    }
    CODES_APART = "same-code" {
        en: "Codes of {department} that other courses have already: {count}. Both are kept, so that its {code} becomes {id}." / "Its own codes are remembered, and come back when it is handed back.",
        ja: "「{department}」の科目コードのうち {count} 件は、別の科目で使われています。どちらも残し、{code} は {id} のように区別します。" / "元のコードは記録され、学科に返すときに元に戻ります。",
    }
    CLASH = "departments-clash" {
        en: "{clash}" / "Repair the timetable to mend it with the fewest moves.",
        ja: "{clash}" / "時間割を修復すると、最小限の移動で解消します。",
    }
    LECTURE_DIFFERS = "shared-lecture-differs" {
        en: "{department} gives the shared lecture {name} another name, other teachers or other hours. Those that it had are kept." / "If the department is right, change the course in the joined work.",
        ja: "共通の授業「{name}」は、「{department}」では科目名・担当教員・コマ数のいずれかが違います。統合先の内容を残します。" / "学科側が正しければ、統合後の科目を直してください。",
    }
    LECTURE_TIMES_DIFFER = "shared-lecture-times" {
        en: "The departments have the shared lecture {name} at different times. It is now at {slots}." / "If these are two classes, give them different names before joining.",
        ja: "共通の授業「{name}」の曜日・時限が学科によって違います。{slots} にそろえます。" / "別々の授業なら、統合する前に科目名を区別してください。",
    }
    NAMESAKES_APART = "namesakes-apart" {
        en: "Several are called \"{name}\", so the one in {department} is kept as another." / "If it is one of them, give it the same id in both files.",
        ja: "「{name}」という名前が複数あるため、「{department}」のものは別に扱います。" / "同じものなら、両方のファイルで ID をそろえてください。",
    }
    STUDENTS_APART = "years-apart" {
        en: "{names} of {department} are taken to be its own students, and get its name." / "If both sides mean the same students, say that the names are the same.",
        ja: "「{department}」の {names} はその学科だけの学生とみなし、学科名を付けて区別します。" / "同じ学生のことなら、同じ名前として扱うよう指定してください。",
    }
    STUDENTS_SHARED = "years-shared" {
        en: "{names} of {department} are taken to be the same students as in the other files." / "If each department has its own, put the department's name in the title or in the groups' names.",
        ja: "「{department}」の {names} は、他のファイルと同じ学生とみなします。" / "学科ごとに別の学生なら、表題かクラス名に学科名を入れてください。",
    }
    SEATS_DIFFER = "joined-values-differ" {
        en: "{name} has {first} seats, but {second} in {department}. It keeps {first}." / "Correct the room if that is wrong.",
        ja: "教室「{name}」の定員は {first} ですが、「{department}」では {second} です。{first} のままにします。" / "違っていれば、教室の表で直してください。",
    }
    SIZE_DIFFERS = "joined-values-differ" {
        en: "{name} has {first} students, but {second} in {department}. It keeps {first}." / "If these are different students, give the groups different names before joining.",
        ja: "クラス「{name}」の人数は {first} ですが、「{department}」では {second} です。{first} のままにします。" / "別の学生のことなら、統合する前にクラス名を区別してください。",
    }
    TRAVEL_DIFFERS = "joined-values-differ" {
        en: "From {from} to {to} takes {first} minutes, but {second} in {department}. It stays {first}." / "Correct the travel time if that is wrong.",
        ja: "{from} と {to} の間の移動時間は {first} 分ですが、「{department}」では {second} 分です。{first} 分のままにします。" / "違っていれば、移動時間の表で直してください。",
    }
    NUMBERS_APART = "same-student-number" {
        en: "Student numbers of {department} that students with other names have already: {count}. Both are kept, so that its {number} becomes {id}." / "If they are the same students, spell their names alike in both files.",
        ja: "「{department}」の学籍番号のうち {count} 件は、氏名の違う学生に使われています。どちらも残し、{number} は {id} のように区別します。" / "同じ学生なら、両方のファイルで氏名の表記をそろえてください。",
    }
    SETTING_DIFFERS = "joined-values-differ" {
        en: "{department} has other {what}. Those of the first file are kept." / "Check them in the joined work.",
        ja: "「{department}」では{what}が違います。統合先の設定を残します。" / "統合後に確認してください。",
    }
    WEIGHTS = "weights" { en: "weights for wishes" / "", ja: "希望の重み" / "" }
    CALENDAR = "calendar" { en: "times or dates in its calendar" / "", ja: "学年暦の時刻や日付" / "" }
    BREAKS_DIFFER = "joined-breaks" {
        en: "{department} has other breaks in its day. The joined week has those of both, but for any that a class runs across." / "Check the breaks in the joined week.",
        ja: "「{department}」では休憩の位置が違います。両方の休憩を設定します（授業がまたいでいる休憩は除きます）。" / "統合後の曜日・時限で確認してください。",
    }
    NO_ROOMS = "joined-without-rooms" {
        en: "Only one side of this join has rooms, so the classes of the other will be given those too." / "Add that department's rooms, or mark its courses as needing none.",
        ja: "教室があるのは片方だけのため、もう一方の授業にもその教室を割り当てます。" / "その学科の教室を追加するか、科目を「教室なし」にしてください。",
    }
    PERIODS_CUT = "joined-periods-cut" {
        en: "The departments' classes begin at different times, so the day now has more periods." / "Check the rules that count periods.",
        ja: "学科によって授業の開始時刻が違うため、1日の区切りが増えます。" / "コマ数を数える条件を確認してください。",
    }
    LABELS_BY_ORDER = "joined-by-order" {
        en: "{department} has {second} where the others have {first}. They are matched in their order." / "If that is wrong, name them alike before joining.",
        ja: "「{department}」の {second} は、統合先の {first} と名前が違うため、並び順で対応させます。" / "対応が違う場合は、統合する前に名前をそろえてください。",
    }
    TERMS_APART = "joined-terms-apart" {
        en: "The terms {second} of {department} are taken to be other weeks than {first}, so their classes never clash." / "If they are the same weeks, name them alike before joining.",
        ja: "「{department}」の学期 {second} は {first} とは別の期間とみなすため、授業は重なりません。" / "同じ期間なら、統合する前に学期の名前をそろえてください。",
    }

    TERMS_UNRELATED = "cannot-join" {
        en: "{department} has the terms {second}, and the others have {first}. There is no telling which are the same." / "Name the terms alike in both, and join them again.",
        ja: "「{department}」の学期は {second}、統合先は {first} で、対応がわかりません。" / "学期の名前をそろえてから、もう一度統合してください。",
    }
    WEEKS_UNRELATED = "cannot-join" {
        en: "{department} has {second}, and the others have {first}. These do not make one week." / "Name the days and periods alike in both, and join them again.",
        ja: "「{department}」は {second}、統合先は {first} で、1つの週にまとめられません。" / "曜日・時限の名前をそろえてから、もう一度統合してください。",
    }
    CLOCK_DIFFERS = "cannot-join" {
        en: "The classes of one side go by the clock and those of the other by periods, so {department} cannot be joined." / "Give both their times in the same way.",
        ja: "片方は時刻、もう一方は時限で授業を表しているため、「{department}」を統合できません。" / "どちらかの表し方にそろえてください。",
    }
    UNKNOWN_DEPARTMENT = "unknown-department" {
        en: "No course is offered by \"{name}\"." / "Use one of: {known}.",
        ja: "「{name}」が開講する科目はありません。" / "次のいずれかにしてください: {known}。",
    }
    NO_DEPARTMENTS = "unknown-department" {
        en: "No course names a department, so there is none called \"{name}\"." / "Join the departments' files first, or give the course list a column headed Department.",
        ja: "学科が記録された科目がないため、「{name}」は見つかりません。" / "先に学科のファイルを統合するか、科目一覧に「学科」の列を加えてください。",
    }
}
