import type { ComponentChildren } from "preact";
import { KomawariError } from "../../lib/index";
import type { Problem, Violation } from "../../lib/types";
import { catalogOf, nameOf } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import type { Store } from "../store/store";
import { Icon } from "../ui/Icon";
import { Notices } from "../ui/Notices";
import { Paged } from "../ui/Paged";
import type { Tone } from "../ui/palette";
import { Links } from "./Links";
import { causesOf } from "./reasons/causes";
import { ReasonCard } from "./reasons/ReasonCard";
import { useReasons } from "./reasons/useReasons";
import { strings } from "./strings";

/** All that is amiss with the document's timetable. During a run that timetable is not the one shown. */
function findingsOf(store: Store) {
  const idle = !store.runner.active.value;
  const result = idle ? store.result.value : undefined;
  const flawless = result?.status === "solved" && result.penalty === 0;
  const { evaluation, error, isPending } = idle && !flawless ? store.verdict.value : {};
  const unplaced = result?.unplaced ?? [];
  const violations = evaluation?.violations ?? [];
  const short = new Set(unplaced.map(({ course }) => course));
  const listedAsUnplaced = ({ code, courses }: Violation) => code === "meeting-count" && short.has(courses[0] ?? "");
  const hard = violations.filter((each) => each.hard && !listedAsUnplaced(each));
  const soft = violations.filter((each) => !each.hard).sort((a, b) => b.penalty - a.penalty);
  const errors = error instanceof KomawariError ? error.errors : [];
  return { checked: !!result, isPending, flawless, errors, unplaced, hard, soft };
}

interface SectionProps<T> {
  title: string;
  tone: Tone;
  items: readonly T[];
  children: (item: T) => ComponentChildren;
}

function Section<T>({ title, tone, items, children }: SectionProps<T>) {
  if (items.length === 0) return null;
  return (
    <div class={`solve-finding tone-${tone}`}>
      <h3>
        <Icon name={tone === "info" ? "info" : "alert"} />
        {title}
      </h3>
      <Paged items={items}>{children}</Paged>
    </div>
  );
}

export function Findings({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const { checked, isPending, flawless, errors, unplaced, hard, soft } = findingsOf(useStore());
  const { frozen } = useStore().doc.value;
  const reasons = useReasons("incomplete");
  if (flawless) return <p class="empty">{t.allClear}</p>;
  if (isPending) return <p class="empty">{t.status.checking}</p>;
  if (!checked && errors.length === 0) return <p class="empty">{t.later}</p>;
  const told = new Set(reasons.map(({ courses }) => courses[0]));
  const explained = (item: Violation) => (
    <>
      <p>{item.message}</p>
      <Links problem={problem} involved={item} />
    </>
  );
  return (
    <div class="solve-findings">
      <Section title={t.invalid} tone="danger" items={errors.length > 0 ? [errors] : []}>
        {(notices) => <Notices notices={notices} />}
      </Section>
      <Section title={t.reasons} tone="warning" items={causesOf(problem, frozen, reasons)}>
        {(cause) => <ReasonCard problem={problem} cause={cause} />}
      </Section>
      <Section title={t.unplaced} tone="warning" items={unplaced.filter(({ course }) => !told.has(course))}>
        {({ course, meetings }) => {
          const { teachers, groups } = catalogOf(problem).courses.get(course) ?? {};
          return (
            <>
              <p>
                <strong>{nameOf(problem, "courses", course)}</strong> <span class="muted">{t.left(meetings)}</span>
              </p>
              <Links problem={problem} involved={{ teachers, groups }} />
            </>
          );
        }}
      </Section>
      <Section title={t.hard} tone="danger" items={hard}>
        {explained}
      </Section>
      <Section title={t.soft} tone="info" items={soft}>
        {explained}
      </Section>
    </div>
  );
}
