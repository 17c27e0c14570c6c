import { count } from "../language/format";
import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    close: "Close",
    dismiss: "Dismiss",
    showMore: (left: number) => `Show more (${count(left)} left)`,
    sheet: (name: string) => `sheet “${name}”`,
    row: (row: number) => `row ${row}`,
    line: (line: number) => `line ${line}`,
    column: (column: number | string) => `column ${column}`,
  },
  {
    close: "閉じる",
    dismiss: "閉じる",
    showMore: (left) => `さらに表示（残り${count(left)}件）`,
    sheet: (name) => `シート「${name}」`,
    row: (row) => `${row}行目`,
    line: (line) => `${line}行目`,
    column: (column) => `${column}列`,
  },
);
