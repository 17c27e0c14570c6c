import { defineStrings } from "../../language/localized";

type Words = readonly [name: string, meaning: string];

/** Each count's name and meaning, under the name that the engine gives it. */
export const measureStrings = defineStrings(
  {
    measures: {
      diversity: ["Diversity", "The share of meetings in which two members differ."],
      backtracks: ["Backtracks", "Placements taken back at a dead end, so far."],
      generationBacktracks: ["Backtracks in generation", "Those made while the first generation was built."],
      duplicates: ["Rejected duplicates", "Children thrown away because the population had their like."],
      dropped: ["Dropped children", "Children that backtracking could not complete."],
      crossoverUses: ["Crossover: uses", "Children begun by crossover, rejected ones included."],
      crossoverSuccesses: ["Crossover: successes", "New children that beat both their parents."],
      mutationUses: ["Mutation: uses", "Children begun by mutation, rejected ones included."],
      mutationSuccesses: ["Mutation: successes", "New children that beat their parent."],
      generationUses: ["Generation: uses", "Timetables begun at random, with no parent."],
      generationSuccesses: ["Generation: successes", "Those that came out complete and new."],
      unplaced: ["Unplaced meetings", "What the best timetable still leaves out."],
      work: ["Work", "The engine's own count of effort, which follows computing time."],
    } satisfies Record<string, Words>,
  },
  {
    measures: {
      diversity: ["多様性", "2 つの個体で配置が異なる授業の割合。"],
      backtracks: ["バックトラック", "配置不能になって配置を取り消した回数の累計。"],
      generationBacktracks: ["初期生成のバックトラック", "そのうち、初期世代を作る間に起きた回数。"],
      duplicates: ["重複で棄却した子", "同じ個体がすでに集団にあったため捨てた子の数。"],
      dropped: ["完成しなかった子", "バックトラックしても配置しきれなかった子の数。"],
      crossoverUses: ["交差: 適用", "交差で作り始めた子の数。棄却した子も含みます。"],
      crossoverSuccesses: ["交差: 成功", "両親より良くなった新しい子の数。"],
      mutationUses: ["突然変異: 適用", "突然変異で作り始めた子の数。棄却した子も含みます。"],
      mutationSuccesses: ["突然変異: 成功", "親より良くなった新しい子の数。"],
      generationUses: ["ランダム生成: 適用", "親なしで作り始めた時間割の数。"],
      generationSuccesses: ["ランダム生成: 成功", "そのうち、完成して重複もなかった数。"],
      unplaced: ["未配置の授業", "最良の時間割でまだ配置できていない授業の数。"],
      work: ["作業量", "エンジンが数えた処理の量。計算時間にほぼ比例します。"],
    },
  },
);
