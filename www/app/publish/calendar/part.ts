import type { Calendar, Problem } from "../../../lib/types";

/** What each part of the editor is given. */
export interface PartProps {
  problem: Problem;
  calendar: Calendar;
  onChange: (change: Calendar) => void;
}
