import type { Calendar, Lang, Problem, TermDates } from "../../../lib/types";
import { evenPeriods, labelledPeriods, usualPattern } from "./periodTimes";

interface Here {
  today: Date;
  timeZone: string;
  lang: Lang;
}

/** A term starts on the first Monday from this date on. */
type Season = [month: number, day: number, weeks: number];

/** What a term's name may say, with its usual dates in Japan and elsewhere. The first that fits counts. */
// biome-ignore format: a table
const seasons: [RegExp, Season, Season][] = [
  [/q1|1q|quarter1|1(クォーター|ターム)|前期前半/, [4, 8, 8], [9, 1, 8]],
  [/q2|2q|quarter2|2(クォーター|ターム)|前期後半/, [6, 8, 8], [10, 27, 7]],
  [/q3|3q|quarter3|3(クォーター|ターム)|後期前半/, [10, 1, 8], [1, 15, 8]],
  [/q4|4q|quarter4|4(クォーター|ターム)|後期後半/, [12, 1, 9], [3, 15, 8]],
  [/前期|前学期|semester1|(first|1st)semester/, [4, 8, 16], [9, 1, 15]],
  [/後期|後学期|semester2|(second|2nd)semester/, [10, 1, 17], [1, 15, 15]],
  [/春|spring/, [4, 8, 16], [1, 15, 15]],
  [/秋|autumn|fall/, [10, 1, 17], [9, 1, 15]],
];
const day = 86_400_000;

function nextStart([month, date]: Season, from: number): number {
  const monday = (year: number) => {
    const earliest = new Date(Date.UTC(year, month - 1, date));
    return earliest.getTime() + ((8 - earliest.getUTCDay()) % 7) * day;
  };
  const year = new Date(from).getUTCFullYear();
  return monday(year) >= from ? monday(year) : monday(year + 1);
}

/** Dates for the terms whose names tell the season. With no terms, or only alternate weeks, the coming semester's. */
function termDates(problem: Problem, { today, timeZone, lang }: Here): TermDates[] {
  const names = problem.terms?.length ? problem.terms : [undefined];
  const column = lang === "ja" || timeZone === "Asia/Tokyo" || /[期春秋]/.test(names.join()) ? 1 : 2;
  // A term that began in the last month is still the one meant.
  let from = today.getTime() - 30 * day;
  const [coming] = seasons
    .slice(-2)
    .map((row) => row[column])
    .sort((a, b) => nextStart(a, from) - nextStart(b, from));
  const iso = (time: number) => new Date(time).toISOString().slice(0, 10);
  return names.flatMap((term) => {
    const name = term?.normalize("NFKC").toLowerCase().replace(/\s/g, "") ?? "";
    const weeks = /odd|奇数|weeka|a週/.test(name)
      ? "odd"
      : /even(?!ing)|偶数|weekb|b週/.test(name)
        ? "even"
        : undefined;
    // Only in a year of two terms does a bare number mean a semester.
    const meant = names.length === 2 ? name.replace(/^(s|sem\.?|term)?([12])$/, "semester$2") : name;
    const named = seasons.find(([pattern]) => pattern.test(meant))?.[column];
    const season = named ?? (names.length === 1 || (weeks && names.length === 2) ? coming : undefined);
    if (!season) return [];
    from = nextStart(season, from);
    const lastDay = Math.min(Math.max(problem.days.length, 5), 7) - 1;
    return { term, start: iso(from), end: iso(from + ((season[2] - 1) * 7 + lastDay) * day), weeks };
  });
}

/** The problem's calendar with its blanks filled by guesses. What the user has set stays. */
export function withSuggestions(problem: Problem, here: Here): Calendar {
  const calendar = problem.calendar ?? {};
  const times = labelledPeriods(problem) ?? evenPeriods(problem, usualPattern(problem));
  const periods = problem.periods.map((_, period) => ({ ...times?.[period], ...calendar.periods?.[period] }));
  const stated = (calendar.terms ?? []).filter(({ start, end }) => start || end);
  const isStated = ({ term }: TermDates) => stated.some((other) => term === undefined || other.term === term);
  const guesses = termDates(problem, here).filter((guess) => !isStated(guess));
  const chosenWeeks = ({ term }: TermDates) => calendar.terms?.find((other) => other.term === term)?.weeks;
  return {
    ...calendar,
    timeZone: calendar.timeZone ?? here.timeZone,
    ...(!problem.clock && { periods }),
    terms: [...stated, ...guesses.map((guess) => ({ ...guess, weeks: chosenWeeks(guess) ?? guess.weeks }))],
  };
}
