import { phrase } from "../language/localized";
import type { Screen } from "../shell/screen";
import { LabScreen } from "./LabScreen";
import lab from "./lab.css";
import { strings } from "./strings";
import study from "./study/study.css";
import walk from "./walk/walk.css";

export const labScreen: Screen = {
  id: "lab",
  title: phrase(strings, (t) => t.title),
  View: LabScreen,
  styles: [lab, study, walk].join("\n"),
  aside: true,
  icon: "flask",
};
