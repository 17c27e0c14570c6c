import { count, plural } from "../language/format";
import { defineStrings } from "../language/localized";
import type { Head } from "./database";

export const strings = defineStrings(
  {
    menu: "File",
    notStored: "Not saved",
    status: {
      stored: "Every change is saved in this browser.",
      unstored: "This work will be saved in this browser when you next change it.",
      failing: "This browser is not saving your changes. Save a project file before you leave.",
      off: "This site does not save work in the browser.",
    },
    save: "Save a project file",
    fileWord: "project",
    aboutFile:
      "A project file holds the data, the timetable and its versions. Keep one as a backup, or to go on at another computer. It includes the teachers' wishes.",
    open: "Open…",
    opened: (name: string) => `Open ${name}`,
    warned: (name: string) => `Parts of ${name} were not understood.`,
    close: "Close and start anew",
    closed: "Close",
    closeTitle: "Close work that is not saved?",
    closeText: "This browser holds no copy of the work as it is now. Save a project file first if you want to keep it.",
    closeAnyway: "Close the work",
    cancel: "Cancel",
    recent: "Work saved in this browser",
    nameOf: ({ name, copy }: Pick<Head, "name" | "copy">) => `${name || "Untitled"}${copy ? ` (copy ${copy})` : ""}`,
    courses: (courses: number) => plural(courses, "course"),
    unsolved: "no timetable",
    versions: (versions: number) => plural(versions, "version"),
    isOpen: "Open now",
    delete: "Delete",
    remove: (name: string) => `Delete ${name}`,
    removeText: "Its data, timetable and versions are deleted from this browser. This cannot be undone.",
    clear: "Delete all…",
    clearTitle: "Delete all work saved in this browser?",
    clearText:
      "This cannot be undone. Project files are not touched. Work that is open stays on the screen, and is saved again only if you change it.",
    failures: {
      full: {
        title: "The browser's storage is full, so your latest changes are not saved.",
        detail: "Your work is still here. Save a project file, or delete old work under “Not saved” at the top.",
      },
      blocked: {
        title: "This browser does not let Komawari save work automatically.",
        detail: "You can work as usual. Save a project file before you close the page.",
      },
      newer: {
        title: "The work in this browser was saved by a newer Komawari.",
        detail: "Open it with that one. You can work here as usual, but only a project file will keep your changes.",
      },
    },
    overtaken: {
      title: "This work has been changed in another tab.",
      detail: "If you go on here, your changes are saved as a separate copy.",
    },
    deleted: {
      title: "The saved copy of this work has been deleted in another tab.",
      detail: "The work is still here, and is saved again if you change it.",
    },
    forked: {
      title: "Your changes were saved as a separate copy.",
      name: (name: string) => `It is called “${name}”.`,
      detail:
        "Another tab had changed or deleted this work, and nothing of that was overwritten. File lists every copy.",
    },
    openLatest: "Open the latest",
    earlier: (time: string) => `This browser holds your work of ${time}.`,
    openEarlier: "Open that work",
    interrupted: "A search was still running when this work was last open.",
    useInterrupted: "Use its best timetable",
  },
  {
    menu: "ファイル",
    notStored: "未保存",
    status: {
      stored: "変更はすべてこのブラウザーに保存されています。",
      unstored: "次に変更したときに、このブラウザーに保存されます。",
      failing: "変更がブラウザーに保存されていません。ページを閉じる前にプロジェクトファイルを保存してください。",
      off: "このサイトでは、作業内容をブラウザーに保存しません。",
    },
    save: "プロジェクトファイルを保存",
    fileWord: "プロジェクト",
    aboutFile:
      "プロジェクトファイルには、データ・時間割・保存した版がすべて入ります。バックアップや、別のパソコンへの引き継ぎに使えます。教員の希望も含まれます。",
    open: "開く…",
    opened: (name) => `${name}を開く`,
    warned: (name) => `${name}に読み取れない部分がありました。`,
    close: "閉じて新規作成",
    closed: "作業を閉じる",
    closeTitle: "保存されていない作業を閉じますか？",
    closeText: "現在の内容はブラウザーに保存されていません。残す場合は、先にプロジェクトファイルを保存してください。",
    closeAnyway: "作業を閉じる",
    cancel: "キャンセル",
    recent: "このブラウザーに保存された作業",
    nameOf: ({ name, copy }) => `${name || "名称未設定"}${copy ? `（コピー ${copy}）` : ""}`,
    courses: (courses) => `${count(courses)}科目`,
    unsolved: "時間割なし",
    versions: (versions) => `版${count(versions)}件`,
    isOpen: "作業中",
    delete: "削除",
    remove: (name) => `${name}を削除`,
    removeText: "この作業のデータ・時間割・版をブラウザーから削除します。元には戻せません。",
    clear: "すべて削除…",
    clearTitle: "ブラウザーに保存された作業をすべて削除しますか？",
    clearText:
      "元には戻せません。プロジェクトファイルは削除されません。開いている作業は画面に残り、変更したときだけ再び保存されます。",
    failures: {
      full: {
        title: "ブラウザーの保存領域がいっぱいで、最新の変更を保存できませんでした。",
        detail:
          "作業中の内容はそのままです。プロジェクトファイルを保存するか、上の「未保存」から古い作業を削除してください。",
      },
      blocked: {
        title: "このブラウザーでは自動保存を利用できません。",
        detail: "作業は通常どおり行えます。ページを閉じる前にプロジェクトファイルを保存してください。",
      },
      newer: {
        title: "このブラウザーの作業内容は、新しい版のコマ割りで保存されています。",
        detail: "新しい版で開いてください。ここでも作業はできますが、変更はプロジェクトファイルにしか残せません。",
      },
    },
    overtaken: {
      title: "この作業は別のタブで変更されました。",
      detail: "このまま続けると、ここでの変更は別のコピーとして保存されます。",
    },
    deleted: {
      title: "この作業の保存データが別のタブで削除されました。",
      detail: "作業中の内容はそのままです。変更すると再び保存されます。",
    },
    forked: {
      title: "ここでの変更を別のコピーとして保存しました。",
      name: (name) => `コピーの名前は「${name}」です。`,
      detail:
        "別のタブがこの作業を変更または削除していたため、上書きはしていません。コピーは「ファイル」に一覧があります。",
    },
    openLatest: "最新の内容を開く",
    earlier: (time) => `このブラウザーに ${time} の作業が保存されています。`,
    openEarlier: "その作業を開く",
    interrupted: "前回は、時間割の作成中にページが閉じられました。",
    useInterrupted: "途中までの最良の時間割を使う",
  },
);
