import { phrase } from "../language/localized";
import type { Screen } from "../shell/screen";
import { strings } from "./strings";
import { VersionsScreen } from "./VersionsScreen";
import styles from "./versions.css";

export const versionsScreen: Screen = {
  id: "versions",
  title: phrase(strings, (t) => t.title),
  View: VersionsScreen,
  styles,
  needs: "problem",
  aside: true,
};
