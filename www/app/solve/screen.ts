import { phrase } from "../language/localized";
import type { Screen } from "../shell/screen";
import reasonStyles from "./reasons/reasons.css";
import { SolveScreen } from "./SolveScreen";
import styles from "./solve.css";
import { strings } from "./strings";

export const solveScreen: Screen = {
  id: "solve",
  title: phrase(strings, (t) => t.title),
  View: SolveScreen,
  styles: styles + reasonStyles,
  needs: "problem",
  makes: "timetable",
  viewer: true,
};
