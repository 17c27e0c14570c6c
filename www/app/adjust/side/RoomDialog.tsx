import { useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { catalogOf, matches, nameOf } from "../../model/catalog";
import type { Meeting } from "../../model/meetings";
import type { Offer } from "../../model/offer";
import { useStore, useStrings } from "../../store/context";
import { Dialog } from "../../ui/Dialog";
import { Paged } from "../../ui/Paged";
import { SearchBox } from "../../ui/SearchBox";
import { createAdjuster } from "../adjuster";
import { strings } from "../strings";
import { describeMove, looks } from "../words";
import { OfferHead } from "./OfferDetails";

interface Props {
  problem: Problem;
  meeting: Meeting;
  onClose: () => void;
}

/** Every room with what it would take, the easiest first. */
export function RoomDialog({ problem, meeting, onClose }: Props) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const [query, setQuery] = useState("");
  const timetable = adjuster.situation.value?.timetable;
  const order = Object.keys(looks);
  const nameIn = ({ room }: Offer) => nameOf(problem, "rooms", room ?? "");
  const offers = adjuster.advice.rooms.value
    .filter((offer) => matches(nameIn(offer), query))
    .sort((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict) || b.score - a.score);
  const factsOf = (offer: Offer) => {
    const { capacity, features = [] } = catalogOf(problem).rooms.get(offer.room ?? "") ?? {};
    const others = offer.moves.slice(1).flatMap((move) => (timetable ? describeMove(problem, timetable, move, t) : []));
    return [
      t.week.list([...(capacity === undefined ? [] : [t.week.seats(capacity)]), ...features]),
      offer.why,
      ...others.map(({ course, route }) => `${course} ${route}`),
      ...offer.broken.map(({ message }) => message),
    ];
  };
  const take = (offer: Offer) => {
    onClose();
    adjuster.accept(offer);
  };
  return (
    <Dialog title={t.roomFor(nameOf(problem, "courses", meeting.course.id))} onClose={onClose}>
      <SearchBox label={t.findRoom} value={query} onInput={setQuery} />
      <div class="adjust-rooms">
        {offers.length === 0 && <p class="empty">{t.week.nothingFound}</p>}
        <Paged items={offers}>
          {(offer) => (
            <button
              type="button"
              class="adjust-row"
              aria-disabled={offer.moves.length === 0}
              onClick={() => offer.moves.length > 0 && take(offer)}
            >
              <OfferHead problem={problem} offer={offer} title={nameIn(offer)} />
              <span class="muted">{factsOf(offer).filter(Boolean).join(" · ")}</span>
            </button>
          )}
        </Paged>
      </div>
    </Dialog>
  );
}
