import { phrase } from "../language/localized";
import type { Screen } from "../shell/screen";
import { PublishScreen } from "./PublishScreen";
import styles from "./publish.css";
import { strings } from "./strings";

export const publishScreen: Screen = {
  id: "publish",
  title: phrase(strings, (t) => t.title),
  View: PublishScreen,
  styles,
  needs: "timetable",
};
