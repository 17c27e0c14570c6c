import { adjustScreen } from "./adjust/screen";
import { dataScreen } from "./data/screen";
import { labScreen } from "./lab/screen";
import { publishScreen } from "./publish/screen";
import type { Screen } from "./shell/screen";
import { solveScreen } from "./solve/screen";
import { versionsScreen } from "./versions/screen";
import { wishesScreen } from "./wishes/screen";

/** In the order of the work: data, wishes, solve, adjust, publish; then those that stand aside. */
// biome-ignore format: one screen to a line
export const screens: readonly Screen[] = [
  dataScreen,
  wishesScreen,
  solveScreen,
  adjustScreen,
  publishScreen,
  versionsScreen,
  labScreen,
];
