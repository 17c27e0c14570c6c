import type { Setting } from "../../../lib/generated/lab";
import { count, percent } from "../../language/format";
import { useStrings } from "../../store/context";
import { fieldStrings } from "./fieldStrings";
import { Line, lineOf } from "./Line";

const [left, right, top, bottom] = [44, 256, 10, 74];

/** The two operators' fitness over a run: the paper's figure 3. */
export function FitnessLines({ setting: { parameters, offspring } }: { setting: Setting }) {
  const t = useStrings(fieldStrings);
  const ends = (operator: string) =>
    [Number(parameters[`first${operator}Fitness`]), Number(parameters[`last${operator}Fitness`])] as const;
  const [crossover, mutation] = [ends("Crossover"), ends("Mutation")];
  const most = Math.max(...crossover, ...mutation);
  const y = (fitness: number) => bottom - ((bottom - top) * fitness) / most;
  const share = (end: 0 | 1) => percent(crossover[end] / (crossover[end] + mutation[end]));
  return (
    <figure class="lab-fitness">
      <svg viewBox="0 0 270 92" aria-hidden="true">
        <path class="lab-axis" d={`M${left} ${top}V${bottom}H${right}`} />
        {[crossover, mutation].map(([first, last], nth) => (
          <path
            key={lineOf(nth).colour}
            d={`M${left} ${y(first)}L${right} ${y(last)}`}
            stroke={`var(--${lineOf(nth).colour})`}
            stroke-dasharray={lineOf(nth).dash.join(" ")}
          />
        ))}
        <text x={left - 4} y={top + 4}>
          {most}
        </text>
        <text x={left - 4} y={bottom + 8}>
          0
        </text>
        <text x={right} y={bottom + 14}>
          {count(offspring)}
        </text>
      </svg>
      <figcaption>
        <span class="row">
          <Line nth={0} /> {t.fields.crossover[0]} <Line nth={1} /> {t.fields.mutation[0]}
        </span>
        {t.shares(share(0), share(1))}
      </figcaption>
    </figure>
  );
}
