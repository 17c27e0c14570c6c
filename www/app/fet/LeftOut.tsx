import type { LeftOut } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Banner } from "../ui/Notices";
import { createQuestion, hardLeftOut } from "./consent";
import { strings } from "./strings";

/** FET's names for its kinds are words run together, which could not wrap. */
const worded = ({ kind, count }: LeftOut, t: typeof strings.en) =>
  t.kind(kind.replace(/(?<=[a-z])(?=[A-Z])/g, " "), count);

/** Asks before the first run, on whichever screen starts it. */
export function ConsentDialog() {
  const store = useStore();
  const t = useStrings(strings);
  const answer = store.part(createQuestion).value;
  if (!answer) return null;
  const actions = (
    <>
      <Button onClick={() => answer(false)}>{t.cancel}</Button>
      <Button kind="primary" onClick={() => answer(true)}>
        {t.agree}
      </Button>
    </>
  );
  return (
    <Dialog title={t.ask} onClose={() => answer(false)} actions={actions}>
      <p>{t.why}</p>
      <ul>
        {hardLeftOut(store.problem.value).map((left) => (
          <li key={left.kind}>{worded(left, t)}</li>
        ))}
      </ul>
    </Dialog>
  );
}

/** Stands beside every timetable of a problem that lacks hard constraints of its source. */
export function LeftOutBanner() {
  const { problem, timetable } = useStore();
  const t = useStrings(strings);
  const leftOut = hardLeftOut(problem.value);
  if (leftOut.length === 0 || !timetable.value) return null;
  return (
    <Banner tone="warning" title={t.leftOut(leftOut.reduce((sum, { count }) => sum + count, 0))}>
      <p>{leftOut.map((left) => worded(left, t)).join(" · ")}</p>
    </Banner>
  );
}
