import { defineStrings } from "../../language/localized";
import type { DisplayKey } from "./display";
import type { Key } from "./fields";

type Words = readonly [label: string, hint: string];

const fields: Record<Key | DisplayKey, Words> = {
  strategy: ["Strategy", "The paper's algorithm, or ours with local search."],
  population: ["Population", "Timetables kept to breed from."],
  offspring: ["Offspring", "The length of a run, the first generation included."],
  replace: ["Replaced at a time", "So many children replace the worst members at once."],
  crossover: ["Crossover", "A random half, or one interval, follows the other parent."],
  mutation: ["Mutation", "Exchange two meetings, or shuffle a stretch of the week."],
  freedomThreshold: ["Freedom threshold", "Meetings with fewer free slots go first; 0 is off."],
  runs: ["Runs", "Repeats to average. More give a narrower interval."],
  seed: ["Seed", "Of the first run. Each further run takes the next."],
  dayWeight: ["Day weight", "Points of 100 lost for each day away from a wish."],
  periodWeight: ["Period weight", "Points lost for each period away from a wish."],
  avoidWeight: ["Avoidance weight", "Points lost in a slot that the teacher would avoid."],
  fairness: ["Fairness", "0 to 1: how much more the least satisfied count."],
  firstCrossoverFitness: ["Crossover fitness, first", "Crossover's share of the roulette as a run begins."],
  lastCrossoverFitness: ["Crossover fitness, last", "Its share as the run ends; in between it is linear."],
  firstMutationFitness: ["Mutation fitness, first", "Mutation's share of the roulette as a run begins."],
  lastMutationFitness: ["Mutation fitness, last", "Its share as the run ends; in between it is linear."],
  maxFitness: ["Normalisation maximum", "The best member's fitness when parents are drawn."],
  minFitness: ["Normalisation minimum", "The worst member's. Lower makes selection harsher."],
  sampleEvery: ["Sampling interval", "Offspring between two points of this setting's curve."],
  minOffspring: ["Offspring axis, from", "Where both charts begin."],
  maxOffspring: ["Offspring axis, to", "Where both charts end."],
  minScore: ["Score axis, from", "Raise it to see small differences, as in 0.92."],
  maxScore: ["Score axis, to", "The top of the chart. A perfect score is 1."],
  offspringPerFrame: ["Offspring per frame", "Lower it to watch a run slowly. It changes no number."],
};

export const fieldStrings = defineStrings(
  {
    basic: "Basic parameters",
    dynamic: "Dynamic parameters",
    display: "Display parameters",
    name: (letter: string): Words => [`Name of ${letter}`, "Left blank, it says how this setting differs."],
    automatic: "auto",
    comma: ", ",
    shares: (first: string, last: string) => `Crossover is drawn ${first} of the time at first, and ${last} at last.`,
    choices: {
      strategy: { classic: "Classic", hybrid: "Hybrid" },
      crossover: { uniform: "Uniform", twoPoint: "Two-point" },
      mutation: { swap: "Swap", scramble: "Scramble" },
    },
    fields,
  },
  {
    basic: "基礎パラメーター",
    dynamic: "動的パラメーター",
    display: "表示パラメーター",
    name: (letter) => [`${letter} の名前`, "空欄なら、他の条件との違いが名前になります。"],
    automatic: "自動",
    comma: "、",
    shares: (first, last) => `交差が選ばれる確率は、初期 ${first}、最終 ${last} です。`,
    choices: {
      strategy: { classic: "classic（論文）", hybrid: "hybrid（局所探索つき）" },
      crossover: { uniform: "一様近傍交差", twoPoint: "二点区間近傍交差" },
      mutation: { swap: "交換", scramble: "スクランブル" },
    },
    fields: {
      strategy: ["方式", "論文どおりの GA か、局所探索を加えた GA か。"],
      population: ["集団の大きさ", "親の候補として保持する時間割の数。"],
      offspring: ["生成する子の数", "1 回の試行の長さ。初期世代も含みます。"],
      replace: ["一度に置き換える個体数", "子がこの数そろうと、下位の個体と入れ替えます。"],
      crossover: ["交差", "半分の遺伝子か 1 区間を、もう一方の親に似せます。"],
      mutation: ["突然変異", "2 つの授業を交換するか、1 区間をかき混ぜます。"],
      freedomThreshold: ["優先条件としての自由度", "空きがこの数未満の授業を先に配置。0 で無効。"],
      runs: ["試行回数", "平均をとる回数。多いほど信頼区間が狭まります。"],
      seed: ["シード", "最初の試行の乱数の種。試行ごとに 1 増えます。"],
      dayWeight: ["曜日の重み", "希望から 1 日離れるごとの減点（100 点満点）。"],
      periodWeight: ["時限の重み", "希望から 1 時限離れるごとの減点。"],
      avoidWeight: ["回避の重み", "教員が避けたいコマに入ったときの減点。"],
      fairness: ["公平さ", "0〜1。不満の大きい教員をどれだけ重く見るか。"],
      firstCrossoverFitness: ["交差の初期適応度", "試行の開始時に交差が選ばれる重み。"],
      lastCrossoverFitness: ["交差の最終適応度", "終了時の重み。途中は線形に変化します。"],
      firstMutationFitness: ["突然変異の初期適応度", "試行の開始時に突然変異が選ばれる重み。"],
      lastMutationFitness: ["突然変異の最終適応度", "終了時の重み。途中は線形に変化します。"],
      maxFitness: ["線形正規化の最大値", "親を選ぶときの、最良の個体の適応度。"],
      minFitness: ["線形正規化の最小値", "最悪の個体の適応度。小さいほど競争が激化。"],
      sampleEvery: ["記録の間隔", "この条件の曲線に、子を何個ごとに点を打つか。"],
      minOffspring: ["横軸の始まり", "2 つのグラフの左端の、子の数。"],
      maxOffspring: ["横軸の終わり", "2 つのグラフの右端の、子の数。"],
      minScore: ["縦軸の下限", "0.92 などに上げると、小さな差が見えます。"],
      maxScore: ["縦軸の上限", "グラフの上端のスコア。満点は 1 です。"],
      offspringPerFrame: ["1 フレームの子の数", "小さくするとゆっくり進みます。結果は同じです。"],
    },
  },
);

/** Each value's label, for a field that is a choice. */
export function choicesOf(key: Key, { choices }: typeof fieldStrings.en): Record<string, string> | undefined {
  return key in choices ? choices[key as keyof typeof choices] : undefined;
}
