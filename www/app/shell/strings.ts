import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    product: "Komawari",
    steps: "Steps",
    next: (title: string) => `Next: ${title}`,
    undo: (what: string | undefined) => (what ? `Undo: ${what}` : "Undo"),
    redo: (what: string | undefined) => (what ? `Redo: ${what}` : "Redo"),
    otherLanguage: "日本語",
    drop: "Drop files to open them",
    nothing: "There is nothing to show yet.",
    crashed: "This screen could not be shown. Your work is unchanged.",
    retry: "Try again",
  },
  {
    product: "コマ割り",
    steps: "手順",
    next: (title) => `次へ：${title}`,
    undo: (what) => (what ? `元に戻す：${what}` : "元に戻す"),
    redo: (what) => (what ? `やり直す：${what}` : "やり直す"),
    otherLanguage: "English",
    drop: "ここにファイルをドロップして開く",
    nothing: "表示する内容がまだありません。",
    crashed: "この画面を表示できませんでした。作業中の内容はそのままです。",
    retry: "再試行",
  },
);
