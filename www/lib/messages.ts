import type { Lang, Notice, Place } from "./types.js";

type Wording = [message: string, remedy: string];

/** The errors that arise before Rust is reached, or in spite of it. `{}` stands for the detail. */
const MESSAGES = {
  "not-initialised": {
    en: ["The solver is not loaded yet.", "Call `await init()` first."],
    ja: ["ソルバーがまだ読み込まれていません。", "先に `await init()` を呼んでください。"],
  },
  "wasm-blocked": {
    en: [
      "This site's Content-Security-Policy blocks WebAssembly.",
      "Add 'wasm-unsafe-eval' to its script-src directive.",
    ],
    ja: [
      "このサイトの Content-Security-Policy が WebAssembly を禁止しています。",
      "script-src ディレクティブに 'wasm-unsafe-eval' を追加してください。",
    ],
  },
  "wasm-unavailable": {
    en: ["WebAssembly could not be started: {}", "Use a current browser with WebAssembly turned on, or Node 20."],
    ja: ["WebAssembly を起動できませんでした: {}", "WebAssembly が有効な新しいブラウザーか Node 20 を使ってください。"],
  },
  "session-freed": {
    en: ["This session has been freed.", "Take its best() before free(), or make a new Session."],
    ja: ["このセッションは解放済みです。", "free() の前に best() を呼ぶか、新しい Session を作ってください。"],
  },
  "bad-argument": {
    en: ["This argument cannot be used.", "Pass {}."],
    ja: ["この引数は使えません。", "次の形で渡してください: {}"],
  },
  "not-plain-data": {
    en: ["{} cannot be used here.", "Use only finite numbers, strings, booleans, arrays and plain objects."],
    ja: ["ここでは {} は使えません。", "有限の数、文字列、真偽値、配列、通常のオブジェクトだけを使ってください。"],
  },
  "data-too-large": {
    en: ["The data is too large or too deeply nested, or contains itself.", "Pass only what a problem file holds."],
    ja: ["データが大きすぎるか、入れ子が深すぎるか、循環しています。", "問題ファイルの内容だけを渡してください。"],
  },
  internal: {
    en: ["Komawari failed: {}", "Reload and try again. If it happens again, report it with the input."],
    ja: ["Komawari の内部エラーです: {}", "再読み込みしてやり直し、再発する場合は入力を添えて報告してください。"],
  },
} satisfies Record<string, Record<Lang, Wording>>;

export type Code = keyof typeof MESSAGES;

export function notice(code: Code, lang: Lang, detail = "", place: Place = {}): Notice {
  const [message, remedy] = MESSAGES[code][lang];
  const fill = (text: string) => text.replace("{}", () => detail);
  return { code, message: fill(message), remedy: fill(remedy), place };
}
