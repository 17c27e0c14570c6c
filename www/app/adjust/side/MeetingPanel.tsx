import { useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { nameOf } from "../../model/catalog";
import type { Meeting } from "../../model/meetings";
import type { Offer } from "../../model/offer";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { describeTerms, describeTime } from "../../week/describe";
import { MeetingDetails } from "../../week/MeetingDetails";
import { createAdjuster, type Selected } from "../adjuster";
import { strings } from "../strings";
import { isPartOf } from "./Lists";
import { OfferDetails, OfferHead, Violations } from "./OfferDetails";
import { RoomDialog } from "./RoomDialog";

interface OffersProps {
  problem: Problem;
  meeting: Meeting;
  offers: Offer[] | undefined;
  titleOf: (offer: Offer) => string;
}

/** Each offer with what is in its way and the best chain of moves found. The best is open. */
function Offers({ problem, meeting, offers, titleOf }: OffersProps) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  return offers?.map((offer, nth) => {
    const preview = (shown: boolean) => () => {
      adjuster.preview.value = shown ? offer : undefined;
    };
    const apply = () => {
      adjuster.accept(offer);
      adjuster.focusGrid();
    };
    return (
      <details
        key={`${meeting.index} ${offer.day} ${offer.period} ${offer.moves[0]?.to?.pattern}`}
        class="adjust-offer"
        open={nth === 0}
        onPointerEnter={preview(true)}
        onPointerLeave={preview(false)}
        onFocusIn={preview(true)}
        onFocusOut={preview(false)}
      >
        <summary>
          <OfferHead problem={problem} offer={offer} title={titleOf(offer)} />
        </summary>
        <OfferDetails problem={problem} offer={offer} />
        {offer.moves.length > 0 && (
          <Button kind={nth === 0 ? "primary" : "plain"} onClick={apply}>
            {t.apply(offer.moves.length)}
          </Button>
        )}
      </details>
    );
  });
}

function Wishes({ problem, meeting }: { problem: Problem; meeting: Meeting }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const offers = adjuster.advice.wishes.value;
  const titleOf = (offer: Offer) => `◎ ${describeTime(problem, adjuster.timeOf(offer), t.week)}`;
  return (
    <section class="adjust-offers" aria-label={t.wishes}>
      <h3>{t.wishes}</h3>
      {offers?.length === 0 && <p class="muted">{t.wishesMet}</p>}
      <Offers problem={problem} meeting={meeting} offers={offers} titleOf={titleOf} />
    </section>
  );
}

/** A drag cannot reach a pattern that starts where the class is already. */
function Patterns({ problem, meeting }: { problem: Problem; meeting: Meeting }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const offers = adjuster.advice.patterns.value;
  if (!offers?.length) return null;
  const titleOf = (offer: Offer) =>
    t.week.list([
      describeTime(problem, adjuster.timeOf(offer), t.week),
      ...describeTerms(problem, offer.moves[0]?.to?.terms ?? []),
    ]);
  return (
    <section class="adjust-offers" aria-label={t.patterns}>
      <h3>{t.patterns}</h3>
      <Offers problem={problem} meeting={meeting} offers={offers} titleOf={titleOf} />
    </section>
  );
}

/** The slot that a carried meeting is aimed at, in full. */
function Aimed({ problem }: { problem: Problem }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const offer = adjuster.offerAt(adjuster.aim.value);
  if (!offer || offer.verdict === "here") return null;
  return (
    <div class="adjust-offer">
      <OfferHead problem={problem} offer={offer} title={describeTime(problem, adjuster.timeOf(offer), t.week)} />
      <OfferDetails problem={problem} offer={offer} />
    </div>
  );
}

function Actions({ problem, meeting }: { problem: Problem; meeting: Meeting }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const [choosingRoom, chooseRoom] = useState(false);
  const unplace = () => {
    adjuster.unplace();
    adjuster.focusGrid();
  };
  return (
    <div class="adjust-actions">
      <Button icon="pin" onClick={() => adjuster.togglePin()}>
        {meeting.pinned ? t.unpin : t.pin}
      </Button>
      {!!problem.rooms?.length && meeting.course.needsRoom !== false && (
        <Button onClick={() => chooseRoom(true)}>{t.changeRoom}</Button>
      )}
      <Button disabled={meeting.pinned || !!meeting.frozen} onClick={unplace}>
        {t.unplace}
      </Button>
      {choosingRoom && <RoomDialog problem={problem} meeting={meeting} onClose={() => chooseRoom(false)} />}
    </div>
  );
}

export function MeetingPanel({ problem, selected: { course, meeting } }: { problem: Problem; selected: Selected }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const violations = adjuster.evaluation.value?.violations.filter((each) => meeting && isPartOf(each, meeting)) ?? [];
  const close = () => {
    adjuster.choose(undefined);
    adjuster.focusGrid();
  };
  return (
    <div class="adjust-meeting adjust-scroll">
      <div class="adjust-meeting-head">
        <div aria-live="polite">
          {meeting ? (
            <MeetingDetails problem={problem} meeting={meeting} />
          ) : (
            <>
              <h3>{nameOf(problem, "courses", course.id)}</h3>
              <p class="muted">{t.inTray}</p>
            </>
          )}
        </div>
        <Button kind="quiet" icon="close" label={t.deselect} onClick={close} />
      </div>
      {meeting && <Actions problem={problem} meeting={meeting} />}
      {adjuster.carrying.value ? (
        <Aimed problem={problem} />
      ) : (
        <>
          <Violations title={t.unmet} violations={violations} />
          {meeting?.points !== undefined && meeting.points < 100 && <Wishes problem={problem} meeting={meeting} />}
          {meeting && <Patterns problem={problem} meeting={meeting} />}
        </>
      )}
    </div>
  );
}
