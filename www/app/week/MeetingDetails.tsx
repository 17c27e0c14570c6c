import type { Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import { spanOf } from "../model/clock";
import type { Meeting } from "../model/meetings";
import { useStrings } from "../store/context";
import { wishesOf } from "../store/wishes";
import { Icon } from "../ui/Icon";
import { describeGrade, describeParties, describeSharing, describeTerms, describeTime } from "./describe";
import { gradeOf } from "./grade";
import { GradeMark } from "./Legend";
import { strings } from "./strings";

/** Everything about one meeting, for which its card may have no room. */
export function MeetingDetails({ problem, meeting }: { problem: Problem; meeting: Meeting }) {
  const t = useStrings(strings);
  const wishes = wishesOf(problem, meeting).map(([day, period]) =>
    describeTime(problem, { day, period, start: spanOf(problem, meeting.course, period).start }, t),
  );
  return (
    <div class="meeting-details">
      <p>
        <strong>{nameOf(problem, "courses", meeting.course.id)}</strong>
        <span>
          {[
            describeTime(problem, meeting, t),
            ...describeTerms(problem, meeting.terms),
            ...describeParties(problem, meeting, t),
          ].join(" · ")}
        </span>
      </p>
      <p class="muted">
        <span>
          <GradeMark grade={gradeOf(problem, meeting)} /> {describeGrade(problem, meeting, t)}
        </span>
        {wishes.length > 0 && <span>{`◎ ${t.wished} ${t.list([...new Set(wishes)])}`}</span>}
        {describeSharing(meeting, t).map((words) => (
          <span key={words}>{words}</span>
        ))}
        {meeting.pinned && <span>{t.pinned}</span>}
        {meeting.frozen && <span>{t.frozen}</span>}
        {meeting.conflict && (
          <span class="badge tone-danger">
            <Icon name="alert" />
            {t.conflict}
          </span>
        )}
      </p>
    </div>
  );
}
