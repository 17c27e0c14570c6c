import { useStrings } from "../store/context";
import { Icon } from "../ui/Icon";
import { type Grade, grades } from "./grade";
import { strings } from "./strings";

export function GradeMark({ grade }: { grade: Grade }) {
  return <span class={`grade-mark grade-${grade} tone-${grades[grade].tone}`} />;
}

export function Legend() {
  const t = useStrings(strings);
  return (
    <ul class="legend" aria-label={t.legend}>
      {(Object.keys(grades) as Grade[]).map((grade) => (
        <li key={grade}>
          <GradeMark grade={grade} />
          {t.grades[grade]}
        </li>
      ))}
      <li>
        <Icon name="pin" />
        {t.pinned}
      </li>
      <li>
        <span class="closed-mark" />
        {t.closed}
      </li>
    </ul>
  );
}
