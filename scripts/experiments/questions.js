// The paper's open questions. Each varies one thing of a baseline, which is spelled out so that it outlives the defaults.

const fitness = (first, last) => ({
  firstCrossoverFitness: first,
  lastCrossoverFitness: last,
  firstMutationFitness: 100 - first,
  lastMutationFitness: 100 - last,
});

export const BASELINE = {
  population: 30,
  replace: 1,
  crossover: "uniform",
  mutation: "swap",
  freedomThreshold: 5,
  ...fitness(60, 20),
  maxFitness: 100,
  minFitness: 1,
};

/** For each question, what it calls the baseline, and each rival's changes to it. */
export const QUESTIONS = {
  pairs: {
    baseline: "uniform, swap",
    rivals: {
      "uniform, scramble": { mutation: "scramble" },
      "two-point, swap": { crossover: "twoPoint" },
      "two-point, scramble": { crossover: "twoPoint", mutation: "scramble" },
    },
  },
  fitness: {
    baseline: "crossover 60 to 20%",
    rivals: { "crossover fixed at 40%": fitness(40, 40), "crossover 20 to 60%": fitness(20, 60) },
  },
  slope: {
    baseline: "fitness 100 to 1",
    rivals: { "fitness 100 to 50": { minFitness: 50 }, "fitness flat": { minFitness: 100 } },
  },
  replace: { baseline: "replace 1", rivals: { "replace 5": { replace: 5 }, "replace 15": { replace: 15 } } },
  freedom: {
    baseline: "threshold 5",
    rivals: { "threshold 0": { freedomThreshold: 0 }, "threshold 1,440": { freedomThreshold: 1440 } },
    counts: ["generationBacktracks", "backtracks", "dropped"],
  },
  population: {
    baseline: "population 30",
    rivals: { "population 10": { population: 10 }, "population 100": { population: 100 } },
  },
};
