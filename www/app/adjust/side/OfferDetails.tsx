import type { ComponentChildren } from "preact";
import type { Problem, Violation } from "../../../lib/types";
import { signed } from "../../language/format";
import { nameOf } from "../../model/catalog";
import type { Offer } from "../../model/offer";
import { grantedStrings } from "../../solve/granted";
import { useStore, useStrings } from "../../store/context";
import { Icon } from "../../ui/Icon";
import { createAdjuster } from "../adjuster";
import { strings } from "../strings";
import { describeHolder, describeMove, effectOf, looks } from "../words";

/** More than this of one kind cannot be taken in while deciding on a move. */
const mostViolations = 6;

function Facts({ title, children }: { title: string; children: ComponentChildren[] }) {
  if (children.length === 0) return null;
  return (
    <div class="adjust-facts">
      <p class="muted">{title}</p>
      <ul aria-label={title}>{children}</ul>
    </div>
  );
}

export function Violations({ title, violations }: { title: string; violations: readonly Violation[] }) {
  const t = useStrings(strings);
  const more = violations.length - mostViolations;
  return (
    <Facts title={title}>
      {violations.slice(0, mostViolations).map(({ message, hard }, nth) => (
        <li key={nth} class="adjust-violation">
          {hard && <Icon name="alert" />}
          {message}
          {more > 0 && nth === mostViolations - 1 && t.andMore(more)}
        </li>
      ))}
    </Facts>
  );
}

/** A slot or a room, its verdict, and the change in score. */
export function OfferHead({ problem, offer, title }: { problem: Problem; offer: Offer; title: string }) {
  const t = useStrings(strings);
  const { tone, icon } = looks[offer.verdict];
  return (
    <span class="adjust-offer-head">
      <strong>{title}</strong>
      <span class={`badge tone-${tone}`}>
        <Icon name={icon} />
        {t.verdicts[offer.verdict]}
      </span>
      {offer.moves.length > 0 && <span class="push">{effectOf(problem, offer.score, t)}</span>}
    </span>
  );
}

/** What holds the slot, what would move, and who would gain and lose. */
export function OfferDetails({ problem, offer }: { problem: Problem; offer: Offer }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const granted = useStrings(grantedStrings);
  const timetable = adjuster.situation.value?.timetable;
  if (!timetable) return null;
  return (
    <>
      {offer.why && <p>{offer.why}</p>}
      <Facts title={t.heldBy}>
        {offer.holders.map((holder) => {
          const course = holder.courses[0] ?? "";
          return (
            <li key={holder.placement}>
              <button
                type="button"
                class="adjust-link"
                onClick={() => adjuster.goTo({ course, placement: holder.placement ?? undefined })}
              >
                {nameOf(problem, "courses", course)}
              </button>
              <span>{describeHolder(problem, holder, t)}</span>
            </li>
          );
        })}
      </Facts>
      <Facts title={t.moves}>
        {offer.moves.map((move, nth) => {
          const { course, route } = describeMove(problem, timetable, move, t);
          return (
            <li key={nth}>
              <span>{course}</span> <span>{route}</span>
            </li>
          );
        })}
      </Facts>
      {!!problem.students?.length && offer.moves.length > 0 && (
        <div class="adjust-facts">
          <p class="muted">{t.studentClashes}</p>
          {offer.studentClashes ? (
            <b class={offer.studentClashes < 0 ? "tone-good" : "tone-danger"}>{signed(offer.studentClashes)}</b>
          ) : (
            t.unchanged
          )}
        </div>
      )}
      <Facts title={t.gainsAndLosses}>
        {offer.teachers.map(({ id, before, after, counts }) => (
          <li key={id}>
            <span>{nameOf(problem, "teachers", id)}</span>{" "}
            <span>
              {`${granted.short(counts[0])} → ${granted.long(counts[1])} `}
              <b class={after > before ? "tone-good" : "tone-danger"}>{after > before ? t.gains : t.loses}</b>
            </span>
          </li>
        ))}
      </Facts>
      <Violations title={t.breaks} violations={offer.broken} />
      <Violations title={t.mends} violations={offer.mended} />
    </>
  );
}
