import { count, plural } from "../language/format";
import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    departments: "Departments",
    joinText:
      "Join other departments' course lists, workbooks or project files to this work. Teachers, rooms and lectures in common become one, and clashes are listed.",
    join: "Join another department…",
    courses: (courses: number) => plural(courses, "course"),
    keepStill: "Freeze",
    freeze: (name: string) => `Freeze ${name}`,
    thaw: (name: string) => `Unfreeze ${name}`,
    handBack: "Hand back",
    handBackWorkbook: "Hand back for Excel",
    handBackText:
      "A frozen department's classes stay where they are. When a file that you handed back returns, open it here: it takes the place of that department's part alone.",
    failed: "That could not be done. Nothing was changed.",
    year: {
      title: "Next year",
      text: "Copy this work to a new year, with its rules, rooms and timetable. This year's stays as it is.",
      ask: "Begin next year…",
      begin: "Begin next year",
      begun: "Begin next year",
      name: "Name of the new year",
      otherName: "Give it a name other than this year's.",
      outcomes: [
        ["Kept", "Courses, rooms, rules, pins, the marks that the office entered, and the timetable as a start."],
        ["Asked again", "The teachers' answers, for which last year's can stand in, and the calendar's dates."],
      ],
      oldKept: "This year's work stays in this browser, under File.",
      oldNotKept: "This browser is not keeping your work. Save this year's project file first.",
      saveOld: "Save this year's project file",
      awaited:
        "The new year has last year's courses. Read its course list: courses that are no longer listed go, and the rest keep their times.",
      readList: "Read the new course list…",
      keepCourses: "Keep these courses",
    },
  },
  {
    departments: "学科の統合",
    joinText:
      "他の学科の科目一覧・ブック・プロジェクトファイルを、この作業に統合します。共通の教員・教室・授業は1つにまとめ、学科間の重なりを一覧にします。",
    join: "他の学科を統合…",
    courses: (courses) => `${count(courses)}科目`,
    keepStill: "まとめて固定",
    freeze: (name) => `${name} をまとめて固定`,
    thaw: (name) => `${name} の固定をまとめて解除`,
    handBack: "学科に返す",
    handBackWorkbook: "Excel で返す",
    handBackText:
      "まとめて固定した学科の授業は動きません。返したファイルが戻ってきたら、ここで開いてください。その学科の分だけが差し替わります。",
    failed: "実行できませんでした。作業中の内容はそのままです。",
    year: {
      title: "年度の引き継ぎ",
      text: "条件・教室・時間割ごと、この作業を新年度にコピーします。今年度の作業はそのまま残ります。",
      ask: "新年度を始める…",
      begin: "新年度を始める",
      begun: "新年度の開始",
      name: "新年度の名称",
      otherName: "今年度とは別の名称を付けてください。",
      outcomes: [
        ["引き継ぐもの", "科目、教室、条件、固定した授業、事務側で入力した不可など。時間割は出発点として使います。"],
        ["改めて入力するもの", "教員の回答（前年度の回答を仮に使うこともできます）と、学年暦の日付。"],
      ],
      oldKept: "今年度の作業は、このブラウザーの「ファイル」からいつでも開けます。",
      oldNotKept: "このブラウザーには作業が保存されません。先に今年度のプロジェクトファイルを保存してください。",
      saveOld: "今年度のファイルを保存",
      awaited:
        "科目はまだ前年度のままです。新年度の科目一覧を読み込むと、なくなった科目を削除し、残る科目の曜日・時限は引き継ぎます。",
      readList: "新年度の科目一覧を読み込む…",
      keepCourses: "この科目のまま進める",
    },
  },
);
