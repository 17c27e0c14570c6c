// What results are measured against, by file name without its extension. The solver never sees these.

/** Proved optimal by CP-SAT, but for faculty and campus, which are the best known. */
const SCORES = {
  "paper-3x3": 0.970556,
  "grid-30": 0.936778,
  // As generate.js makes them with seed 1.
  "comp02-wishes": 0.956605,
  "comp05-wishes": 0.930748,
  "comp07-wishes": 0.967752,
  "comp10-wishes": 0.966208,
  "comp12-wishes": 0.931163,
  "comp14-wishes": 0.958524,
  // The same instances with other wishes, which are not published.
  comp02: 0.975514,
  comp05: 0.96721,
  comp07: 0.977788,
  comp10: 0.9773,
  comp12: 0.976982,
  comp14: 0.978882,
  faculty: 0.95004,
  campus: 0.945482,
};

/** The best known costs of ITC-2007 track 3 (Di Gaspero, McCollum and Schaerf), comp01 to comp21; second-hand. */
const ITC_COSTS = [5, 24, 64, 35, 284, 27, 6, 37, 96, 4, 0, 294, 59, 51, 64, 18, 56, 61, 57, 4, 74];

/** The best known costs of ITC-2019 (Müller, Rudová and Müllerová); second-hand. */
const ITC_2019_COSTS = {
  "muni-fi-spr16": 3752,
  "muni-fsps-spr17": 868,
  "mary-spr17": 14910,
  "tg-fal17": 4215,
  "lums-spr18": 95,
  "nbi-spr18": 18014,
  "pu-d5-spr17": 15184,
  "bet-fal17": 289452,
};

export function referenceOf(stem, extension) {
  if (extension === ".xml") return { penalty: ITC_2019_COSTS[stem] };
  if (![".ctt", ".ectt"].includes(extension)) return { score: SCORES[stem] };
  return { penalty: ITC_COSTS[stem.match(/^comp(\d\d)$/)?.[1] - 1] };
}

/** How much more is lost than in the reference: 0.02 is 2%. */
export function excess(score, reference) {
  return reference.score === undefined ? undefined : (1 - score) / (1 - reference.score) - 1;
}
