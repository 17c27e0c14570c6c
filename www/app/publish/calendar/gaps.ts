import { useEffect, useState } from "preact/hooks";
import { KomawariError, writeFile } from "../../../lib/index";
import type { Notice, Problem } from "../../../lib/types";
import { useStore } from "../../store/context";

/** What keeps calendar files from being written; undefined until the engine has first been asked. */
export function useGaps({ version, clock, days, periods, terms, calendar }: Problem): readonly Notice[] | undefined {
  const lang = useStore().lang.value;
  const [gaps, setGaps] = useState<readonly Notice[]>();
  useEffect(() => {
    let current = true;
    // Without its courses, even a campus is checked at once.
    const week: Problem = { version, clock, days, periods, terms, calendar, courses: [] };
    writeFile("ics", week, { placements: [] }, { lang })
      .then(
        () => [],
        (error: unknown) => (error instanceof KomawariError ? error.errors : []),
      )
      .then((found) => current && setGaps(found));
    return () => {
      current = false;
    };
  }, [version, clock, days, periods, terms, calendar, lang]);
  return gaps;
}
