import { count, plural } from "../language/format";
import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    title: "Publish",
    heading: "Publish the timetable",
    privacy: "Only the private notes show wishes and satisfaction. No file shows the remarks in teachers' answers.",
    noteColumn: "Note",
    alsoShown: (columns: readonly string[]) =>
      `These columns of the courses are published too, so check them under Data: ${columns.join(", ")}.`,
    unplaced: (meetings: number) =>
      `${plural(meetings, "meeting")} without a slot will be listed as “time to be announced”, and left out of calendars.`,
    broken: (rules: number) =>
      `This timetable breaks a hard rule in ${plural(rules, "place")}. The files will show it as it is.`,
    wall: {
      title: "The sheet on the wall",
      about: "One page for each department and term, with the years side by side. The workbook can be touched up.",
      heading: "Title",
      footnote: "Note at the foot",
      paper: "Paper",
      preview: "Preview",
      save: { html: "Save the sheet as a web page", xlsx: "Save the sheet for Excel" },
    },
    whose: "Whose timetable",
    everyone: "Everyone",
    one: { group: "One group", teacher: "One teacher", room: "One room" },
    page: {
      title: "Web page",
      about:
        "One searchable file to mail or put on your site. It reads well on a phone, and prints one week to an A4 sheet.",
    },
    savePage: "Save the web page",
    sheets: {
      title: "Spreadsheets",
      about:
        "The workbook has the weeks and a list of all meetings; the CSV has the list. Either opens here as next year's start.",
    },
    saveWorkbook: "Save for Excel",
    saveCsv: "Save as CSV",
    calendars: { title: "Calendars", about: "Every class on its dates, for Google Calendar, Outlook or a phone." },
    needsCalendar: "First complete “Times and dates” below.",
    saveCalendar: "Save one calendar",
    saveCalendars: "One for each (zip)",
    notes: {
      title: "Private notes",
      about: "What a teacher wished and what they got, with their week. Give each teacher only their own.",
    },
    saveNote: "Save the note",
    saveNotes: "A note for each (zip)",
    printNotes: "All notes, to print",
    showPoints: "Show points too",
    classLists: {
      title: "Class lists",
      about:
        "Who is in each class. They hold students' names and numbers, which no public file does, so keep them within the university.",
    },
    saveClassLists: "Save the class lists",
    saveClassListsCsv: "Class lists as CSV",
    solution: {
      title: "ITC-2019 solution",
      about: "The times, rooms and students of each class, in the competition's XML.",
    },
    saveSolution: "Save the solution (XML)",
    names: {
      classLists: "class lists",
      solution: "solution",
      wall: "wall sheet",
      timetable: "timetable",
      calendar: "calendar",
      private: "private",
    },
    savedWithWarning: "The file was saved, with a warning",
    notSaved: "The file could not be written",
  },
  {
    title: "公開",
    heading: "時間割を公開する",
    privacy: "希望と達成度が載るのは「個別のお知らせ」だけです。教員が回答に書いた備考は、どのファイルにも載りません。",
    noteColumn: "備考",
    alsoShown: (columns) => `科目の次の列も公開されます。「データ」で内容を確認してください：${columns.join("、")}`,
    unplaced: (meetings) =>
      `未配置の授業 ${count(meetings)} 件は「曜日・時限未定」と表示され、カレンダーには入りません。`,
    broken: (rules) => `この時間割には必須条件の違反が ${count(rules)} 件あります。ファイルにはそのまま載ります。`,
    wall: {
      title: "掲示用の時間割",
      about: "学科・学期ごとに、学年を横に並べて1枚にまとめます。Excel 形式なら手直しもできます。",
      heading: "表題",
      footnote: "欄外の注記",
      paper: "用紙",
      preview: "プレビュー",
      save: { html: "掲示用を Web ページで保存", xlsx: "掲示用を Excel で保存" },
    },
    whose: "対象",
    everyone: "全体",
    one: { group: "クラス別", teacher: "教員別", room: "教室別" },
    page: {
      title: "Web ページ",
      about:
        "検索できる1つのファイルです。メールや学内サイトで配れます。スマートフォンでも見やすく、1週間を A4 1枚に印刷できます。",
    },
    savePage: "Web ページを保存",
    sheets: {
      title: "表計算ファイル",
      about: "Excel 形式には時間割表と授業の一覧が、CSV には一覧が入ります。どちらも来年度の原案として読み込めます。",
    },
    saveWorkbook: "Excel 形式で保存",
    saveCsv: "CSV で保存",
    calendars: { title: "カレンダー", about: "Google カレンダー、Outlook、スマートフォンに授業の予定を取り込めます。" },
    needsCalendar: "先に下の「授業時間と日程」を設定してください。",
    saveCalendar: "カレンダーを保存",
    saveCalendars: "個別に保存（zip）",
    notes: {
      title: "個別のお知らせ",
      about: "各教員の希望と結果、本人の時間割をまとめたものです。本人にだけ渡してください。",
    },
    saveNote: "お知らせを保存",
    saveNotes: "教員ごとに保存（zip）",
    printNotes: "印刷用に全員分を保存",
    showPoints: "点数も載せる",
    classLists: {
      title: "履修者名簿",
      about:
        "授業ごとの履修者の一覧です。公開用のファイルと違い、学生の氏名と学籍番号が載ります。取り扱いにご注意ください。",
    },
    saveClassLists: "名簿を保存",
    saveClassListsCsv: "名簿を CSV で保存",
    solution: {
      title: "ITC-2019 の解",
      about: "各授業の時間・教室・履修者を、コンペティションの XML 形式で保存します。",
    },
    saveSolution: "解を保存（XML）",
    names: {
      classLists: "履修者名簿",
      solution: "解",
      wall: "掲示用",
      timetable: "時間割",
      calendar: "カレンダー",
      private: "親展",
    },
    savedWithWarning: "ファイルを保存しましたが、注意点があります",
    notSaved: "ファイルを書き出せませんでした",
  },
);
