//! What can be wrong with an answer, and what merging one does.

use crate::notice::messages;

messages! {
    FORM_TITLE = "form-title" { en: "Your wishes for the timetable" / "", ja: "時間割の希望調査" / "" }
    NO_TEACHERS = "form-without-teachers" {
        en: "There is no teacher to ask for wishes." / "Name the teachers in the course list first.",
        ja: "希望を尋ねる教員がいません。" / "先に科目一覧に担当教員を入力してください。",
    }

    DAMAGED = "answer-damaged" {
        en: "The answer of {teacher} is cut short or altered." / "Ask for it again. The whole code, up to its closing ], is needed.",
        ja: "{teacher} さんの回答は、途中で切れているか書き換わっています。" / "再送を依頼してください。最後の ] までのコード全体が必要です。",
    }
    DAMAGED_NAMELESS = "answer-damaged" {
        en: "An answer here is cut short or altered." / "Ask its sender for it again. The whole code, up to its closing ], is needed.",
        ja: "ここにある回答は、途中で切れているか書き換わっています。" / "送り主に再送を依頼してください。最後の ] までのコード全体が必要です。",
    }
    DAMAGED_COPY = "answer-copy-damaged" {
        en: "This copy of the answer of {teacher} is cut short. The whole one in the same text was read." / "",
        ja: "{teacher} さんの回答の引用が途中で切れています。同じ文中にある完全な回答を読みました。" / "",
    }
    NEWER_ANSWER = "newer-version" {
        en: "This answer comes from the form of a newer Komawari." / "Merge it with the version that saved the form.",
        ja: "この回答は、より新しい Komawari のフォームで作られています。" / "フォームを保存したバージョンで取り込んでください。",
    }
    ANSWERED_SLOTS = "answered-slots" { en: "slots to fill in (answers times slots)" / "", ja: "回答欄（回答の数 × コマ）" / "" }
    BLANK_FORM = "blank-form" {
        en: "This is the form itself, which never holds an answer." / "Ask the teacher to press \"Finish my answer\", and to send the code or the file that it gives.",
        ja: "これはフォームそのもので、回答は入っていません。" / "「回答を作成」を押して出てくるコードかファイルを送るよう依頼してください。",
    }
    NO_ANSWER = "no-answer" {
        en: "No answer was found here." / "Give a code that begins with KOMAWARI-, or a sheet with a column of teachers and columns such as \"Mon 1\" or \"Preferred [Monday]\".",
        ja: "回答が見つかりません。" / "KOMAWARI- で始まるコードか、教員名の列と「月1」「希望 [月曜]」などの列がある表を指定してください。",
    }
    FOREIGN = "answer-for-other-timetable" {
        en: "The answer of {teacher} was made for another timetable, whose id is \"{id}\"." / "Open that timetable, or send them this one's form. If the two are the same, give this problem that id.",
        ja: "{teacher} さんの回答は、別の時間割（ID「{id}」）のものです。" / "その時間割を開くか、この時間割のフォームを送ってください。同じ時間割なら、この問題の id をその値にしてください。",
    }
    UNSURE = "answer-for-edited-timetable" {
        en: "The form that {teacher} answered was made from other courses or another week than these, though most of their own courses are the same." / "Check that it is this year's answer.",
        ja: "{teacher} さんが回答したフォームは、現在とは科目や曜日・時限が違います（本人の担当科目はおおむね同じです）。" / "今年度の回答かどうか確認してください。",
    }
    STRANGER = "unknown-teacher" {
        en: "No teacher is called \"{teacher}\", so this answer was not merged." / "Correct the name, or add the teacher.",
        ja: "「{teacher}」という教員がいないため、この回答は取り込んでいません。" / "名前を直すか、教員を追加してください。",
    }
    STRANGER_NEAR = "unknown-teacher" {
        en: "No teacher is called \"{teacher}\", so this answer was not merged. Is it {near}?" / "If so, write the name the same way in both places.",
        ja: "「{teacher}」という教員がいないため、この回答は取り込んでいません。{near} さんのことですか？" / "同じ人なら、名前の表記をそろえてください。",
    }
    NAMESAKES = "ambiguous-teacher" {
        en: "Several teachers are called \"{teacher}\", so this answer was not merged." / "Write the id in place of the name: {ids}.",
        ja: "「{teacher}」という教員が複数いるため、この回答は取り込んでいません。" / "名前の代わりに ID を書いてください: {ids}。",
    }
    COURSES_GONE = "answer-courses-gone" {
        en: "{teacher} answered for courses that are no longer theirs: {names}." / "Any wishes for them were left out.",
        ja: "{teacher} さんの回答に、現在は担当していない科目があります: {names}。" / "これらの科目の希望は取り込んでいません。",
    }
    COURSES_NEW = "answer-courses-new" {
        en: "The form did not ask {teacher} about {names}." / "Send them a new form if you need their wishes for these.",
        ja: "{teacher} さんのフォームには次の科目がありませんでした: {names}。" / "希望が必要なら、新しいフォームを送ってください。",
    }
    WEEK_EDITED = "answer-week-edited" {
        en: "The days, periods or terms have changed since {teacher} got the form." / "Their marks followed the labels; check them in the list of changes.",
        ja: "{teacher} さんにフォームを送った後で、曜日・時限・学期が変わっています。" / "印は名前を手がかりに移しました。変更内容を確認してください。",
    }
    LABELS_GONE = "answer-slots-gone" {
        en: "{teacher} answered for days, periods or terms that are gone: {names}." / "Any marks there were left out.",
        ja: "{teacher} さんの回答に、現在はない曜日・時限・学期があります: {names}。" / "そこに付いていた印は取り込んでいません。",
    }
    SUPERSEDED = "answer-superseded" {
        en: "The answer of {teacher} from {time} was set aside for their later one from {later}." / "",
        ja: "{teacher} さんの {time} の回答は、より新しい {later} の回答があるため使いません。" / "",
    }
    ALREADY_MERGED = "answer-already-merged" {
        en: "The answer of {teacher} from {time} has been merged before." / "",
        ja: "{teacher} さんの {time} の回答は取り込み済みです。" / "",
    }
    WISHES_CLEARED = "course-wishes-cleared" {
        en: "{teacher} gave wishes for their week, so the wishes of these courses, which would outrank them, were cleared: {courses}." / "",
        ja: "{teacher} さんの希望は科目別ではないため、それより優先されてしまう次の科目の希望を消しました: {courses}。" / "",
    }
    WISHES_OUTRANKED = "shared-course-wishes" {
        en: "The wishes of {teacher} do not count for these shared courses, which have their own: {courses}." / "Clear a course's wishes to let each teacher's count.",
        ja: "次の共同担当科目には科目の希望があり、{teacher} さんの希望より優先されます: {courses}。" / "各教員の希望を使うには、科目の希望を消してください。",
    }
    WISH_BARRED = "answer-contradicts-office" {
        en: "{teacher} wishes for {slots}, which the office has marked as impossible for them." / "The office's × stays. If the teacher is right, remove it in the table of teachers.",
        ja: "{teacher} さんの希望（{slots}）は、事務側で「不可」にしているコマです。" / "事務側の「不可」はそのまま残します。先生の回答が正しければ、教員の表で外してください。",
    }
    PLAN_REFUSED = "answer-contradicts-office" {
        en: "{teacher} cannot teach at {slots}, where the office has entered a wish or fixed a class of theirs." / "The teacher's × holds. Ask them, or change what the office entered.",
        ja: "{teacher} さんが不可と回答したコマ（{slots}）には、事務側で入力した希望か固定の授業があります。" / "先生の「不可」が有効になります。本人に確認するか、事務側の入力を直してください。",
    }
    NOTHING_LEFT = "answer-contradicts-office" {
        en: "{teacher} cannot teach at any of the times that the office has left open for them: {slots}." / "Both sets of × hold, so their classes have no place. Ask them, or remove some in the table of teachers.",
        ja: "{teacher} さんは、事務側で出講可能としているコマ（{slots}）をすべて不可と回答しています。" / "どちらの「不可」も有効なため、授業を置けません。本人に確認するか、教員の表で外してください。",
    }

    OF_TEACHER = "answer-change" { en: "{teacher}: {change}" / "", ja: "{teacher}: {change}" / "" }
    CHANGE = "answer-change" { en: "{kind}: {before} → {after}" / "", ja: "{kind}: {before} → {after}" / "" }
    NO_CHANGE = "answer-change" { en: "No mark changes." / "", ja: "印の変更はありません。" / "" }
    CANNOT = "cannot" { en: "× cannot" / "", ja: "× 不可" / "" }
    AVOID = "avoid" { en: "△ avoid" / "", ja: "△ 避けたい" / "" }
    WISH = "wish" { en: "◎ wish" / "", ja: "◎ 希望" / "" }
    COURSE_CANNOT = "course-cannot" { en: "× {course}" / "", ja: "× {course}" / "" }
    COURSE_WISH = "course-wish" { en: "◎ {course}" / "", ja: "◎ {course}" / "" }
    SHARED_WISH = "shared-wish" { en: "◎ {course} (with the other teachers' wishes)" / "", ja: "◎ {course}（共同担当者の希望と合わせて）" / "" }
    NO_SLOTS = "no-slots" { en: "none" / "", ja: "なし" / "" }
    SLOT_LIST = "slots" { en: "{slots}" / "", ja: "{slots}" / "" }
}
