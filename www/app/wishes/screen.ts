import { phrase } from "../language/localized";
import type { Screen } from "../shell/screen";
import { strings } from "./strings";
import { WishesScreen } from "./WishesScreen";
import styles from "./wishes.css";

export const wishesScreen: Screen = {
  id: "wishes",
  title: phrase(strings, (t) => t.title),
  View: WishesScreen,
  styles,
  needs: "problem",
};
