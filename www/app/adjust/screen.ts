import { phrase } from "../language/localized";
import type { Screen } from "../shell/screen";
import { AdjustScreen } from "./AdjustScreen";
import layout from "./adjust.css";
import side from "./side/side.css";
import { strings } from "./strings";

export const adjustScreen: Screen = {
  id: "adjust",
  title: phrase(strings, (t) => t.title),
  View: AdjustScreen,
  styles: layout + side,
  needs: "problem",
  connect: (store) => () => store.evaluators.close(),
};
