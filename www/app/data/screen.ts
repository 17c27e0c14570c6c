import { editorStyles } from "../editor/styles";
import { watchUnread } from "../editor/Unread";
import { phrase } from "../language/localized";
import officeStyles from "../office/office.css";
import type { Screen } from "../shell/screen";
import { DataScreen } from "./DataScreen";
import styles from "./data.css";
import importStyles from "./import/import.css";
import { strings } from "./strings";

export const dataScreen: Screen = {
  id: "data",
  title: phrase(strings, (t) => t.title),
  View: DataScreen,
  styles: styles + importStyles + officeStyles + editorStyles,
  connect: watchUnread,
};
