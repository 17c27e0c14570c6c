import { RecentWork } from "../storage/RecentWork";
import { useStrings } from "../store/context";
import { Icon } from "../ui/Icon";
import { Choices } from "./Choices";
import { strings } from "./strings";

// biome-ignore format: day, period, length, tone
const blocks = [
  [0, 0, 1, "good"], [0, 1, 2, "info"], [1, 0, 2, "good"], [2, 1, 1, "good"],
  [2, 2, 1, "warning"], [3, 0, 1, "info"], [3, 1, 1, "good"], [4, 1, 2, "good"],
] as const;

function Emblem() {
  return (
    <svg class="data-emblem" viewBox="0 0 262 92" aria-hidden="true">
      <path d="M1 1h260v90H1zM1 31h260M1 61h260M53 1v90M105 1v90M157 1v90M209 1v90" />
      {blocks.map(([day, period, length, tone]) => (
        <g key={`${day} ${period}`} class={`tone-${tone}`} transform={`translate(${4 + 52 * day} ${4 + 30 * period})`}>
          <rect width="46" height={30 * length - 6} rx="3" />
          <path d="M8 9h24M8 15h14" />
        </g>
      ))}
    </svg>
  );
}

export function Welcome() {
  const t = useStrings(strings);
  return (
    <div class="sheet data-welcome">
      <Emblem />
      <div class="stack data-pitch">
        <h2>{t.welcome}</h2>
        <p class="muted">{t.pitch}</p>
      </div>
      <RecentWork />
      <Choices />
      <p class="muted data-privacy">
        <Icon name="lock" />
        {t.privacy}
      </p>
    </div>
  );
}
