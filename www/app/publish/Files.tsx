import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Problem, Timetable } from "../../lib/types";
import { SaveForFet } from "../fet/SaveForFet";
import { strings as fetStrings } from "../fet/strings";
import { catalogOf } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Icon, type IconName } from "../ui/Icon";
import { officeColumns } from "./officeText";
import { type Format, save } from "./save";
import { strings } from "./strings";
import { Wall } from "./Wall";
import { type Owner, Whose } from "./Whose";

interface Props {
  problem: Problem;
  timetable: Timetable;
  /** Whether the times and dates are complete. */
  hasCalendar: boolean;
}

/** ITC-2019's instances name no teachers, and list every class's times. */
function isCompetitionInstance({ clock, teachers, courses }: Problem): boolean {
  return !!clock && !teachers?.length && courses.length > 0 && courses.every(({ patterns }) => patterns?.length);
}

/** Everything that can be saved, for everyone or for one group, teacher or room. */
export function Files({ problem, timetable, hasCalendar }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const fet = useStrings(fetStrings);
  const [wanted, setWanted] = useState<Owner>();
  const [points, showPoints] = useState(false);
  // Undo may take the chosen one away.
  const owner = wanted && catalogOf(problem)[`${wanted.kind}s`].has(wanted.id) ? wanted : undefined;
  const saver = (label: string, format: Format, { isPrivate = false, disabled = false } = {}) => (
    <Button
      icon="download"
      disabled={disabled}
      onClick={() =>
        save(store, { problem, timetable, format, owner, options: isPrivate ? { private: true, points } : {} })
      }
    >
      {label}
    </Button>
  );
  const columns = officeColumns(problem, t.noteColumn);
  const hasNotes = owner ? owner.kind === "teacher" : catalogOf(problem).teachers.size > 0;
  return (
    <section class="stack">
      <div>
        <h2>{t.heading}</h2>
        <p class="muted">{t.privacy}</p>
        {columns.length > 0 && <p class="publish-remark">{t.alsoShown(columns)}</p>}
      </div>
      <Wall problem={problem} timetable={timetable} />
      <Whose problem={problem} owner={owner} onChange={setWanted} />
      <div class="publish-files">
        <Offer icon="globe" {...t.page}>
          {saver(t.savePage, "html")}
        </Offer>
        <Offer icon="file" {...t.sheets}>
          {saver(t.saveWorkbook, "xlsx")}
          {saver(t.saveCsv, "csv")}
        </Offer>
        <Offer icon="week" {...t.calendars} remark={hasCalendar ? undefined : t.needsCalendar}>
          {saver(t.saveCalendar, "ics", { disabled: !hasCalendar })}
          {!owner && saver(t.saveCalendars, "zip", { disabled: !hasCalendar })}
        </Offer>
        {hasNotes && (
          <Offer icon="lock" {...t.notes}>
            {!owner && saver(t.saveNotes, "zip", { isPrivate: true })}
            {saver(owner ? t.saveNote : t.printNotes, "html", { isPrivate: true })}
            <label class="row">
              <input type="checkbox" checked={points} onChange={(event) => showPoints(event.currentTarget.checked)} />
              {t.showPoints}
            </label>
          </Offer>
        )}
        {!!problem.students?.length && (
          <Offer icon="lock" {...t.classLists}>
            {saver(t.saveClassLists, "class-lists.xlsx")}
            {saver(t.saveClassListsCsv, "class-lists.csv")}
          </Offer>
        )}
        {!owner && isCompetitionInstance(problem) && (
          <Offer icon="file" {...t.solution}>
            {saver(t.saveSolution, "xml")}
          </Offer>
        )}
        {!owner && (
          <Offer icon="file" {...fet.offer} remark={fet.notPublic}>
            <SaveForFet />
          </Offer>
        )}
      </div>
    </section>
  );
}

interface OfferProps {
  icon: IconName;
  title: string;
  about: string;
  remark?: string | undefined;
  children: ComponentChildren;
}

function Offer({ icon, title, about, remark, children }: OfferProps) {
  return (
    <div class="card publish-offer">
      <h3 class="row">
        <Icon name={icon} />
        {title}
      </h3>
      <p class="muted">{about}</p>
      {remark && <p class="publish-remark">{remark}</p>}
      <div class="row">{children}</div>
    </div>
  );
}
