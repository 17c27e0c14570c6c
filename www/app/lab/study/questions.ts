import { phrase } from "../../language/localized";
import type { Values } from "./fields";
import { strings } from "./strings";
import type { Draft } from "./study";

export type Question = keyof typeof strings.en.questions;

function fitness(first: number, last: number): Draft {
  return {
    name: phrase(strings, (t) => t.crossoverShare(first, last)),
    values: {
      firstCrossoverFitness: `${first}`,
      lastCrossoverFitness: `${last}`,
      firstMutationFitness: `${100 - first}`,
      lastMutationFitness: `${100 - last}`,
    },
  };
}

const each = (all: Values[]): Draft[] => all.map((values) => ({ values }));

const questions: Record<Question, Draft[]> = {
  pairs: each(
    ["uniform", "twoPoint"].flatMap((crossover) => ["swap", "scramble"].map((mutation) => ({ crossover, mutation }))),
  ),
  fitness: [fitness(60, 20), fitness(40, 40), fitness(20, 60)],
  slope: each(["1", "50", "100"].map((minFitness) => ({ maxFitness: "100", minFitness }))),
  replace: each(["1", "5", "15"].map((replace) => ({ replace }))),
  freedom: each(["0", "5", "1440"].map((freedomThreshold) => ({ freedomThreshold }))),
  population: each(["10", "30", "100", "200"].map((population) => ({ population }))),
  // One offspring of hybrid is the work of very many of classic's.
  strategy: each([{ strategy: "classic" }, { strategy: "hybrid", offspring: "200" }]),
};

/** The settings that answer a question, with the runs, seed and length of the one in hand. */
export function settingsFor(question: Question, { runs = "", seed = "", offspring = "" }: Values): Draft[] {
  return questions[question].map((draft) => ({ ...draft, values: { runs, seed, offspring, ...draft.values } }));
}

/** Whether a question's settings keep all that was typed in this one. */
export function isCarriedOver({ name, values }: Draft): boolean {
  return !name && Object.entries(values).every(([key, value]) => !value || ["runs", "seed", "offspring"].includes(key));
}
