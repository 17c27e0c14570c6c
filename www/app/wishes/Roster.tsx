import { useMemo, useState } from "preact/hooks";
import type { Problem, Teacher } from "../../lib/types";
import { matches } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { copyText } from "../ui/clipboard";
import { download, fileName } from "../ui/download";
import { Paged } from "../ui/Paged";
import { Segmented } from "../ui/Segmented";
import { applyLastAnswers, forgetAnswer, setAddress } from "./actions";
import { addressesOf } from "./addresses";
import { strings } from "./strings";

const filters = {
  all: () => true,
  waiting: (teacher: Teacher) => !teacher.answer,
  answered: (teacher: Teacher) => !!teacher.answer,
  remarks: (teacher: Teacher) => !!teacher.answer?.remark,
};
type Filter = keyof typeof filters;

const hasLastToOffer = ({ answer, lastAnswer }: Teacher) => !answer && !!lastAnswer && !lastAnswer.inForce;

const shownName = (teacher: Teacher) => teacher.name || teacher.id;

function Entry({ teacher, address = "" }: { teacher: Teacher; address: string | undefined }) {
  const store = useStore();
  const t = useStrings(strings);
  const { answer, lastAnswer } = teacher;
  return (
    <>
      <strong>{shownName(teacher)}</strong>
      <div>
        <div class="row">
          <span class={`badge tone-${answer ? "good" : "neutral"}`}>{t.filters[answer ? "answered" : "waiting"]}</span>
          <span class="muted">{`${answer?.time ?? ""}`.slice(0, 16).replace("T", " ")}</span>
          {!answer && (
            <input
              key={`${teacher.id} ${address}`}
              class="input wishes-address"
              type="email"
              aria-label={t.addressOf(shownName(teacher))}
              placeholder={t.address}
              defaultValue={address}
              onChange={({ currentTarget }) =>
                currentTarget.validity.valid && setAddress(store, teacher, currentTarget.value.trim())
              }
            />
          )}
          {!answer && lastAnswer?.inForce && <span class="badge tone-info">{t.lastInForce}</span>}
          {hasLastToOffer(teacher) && <Button onClick={() => applyLastAnswers(store, [teacher])}>{t.useLast}</Button>}
          {answer && (
            <span class="push">
              <Button
                kind="quiet"
                icon="undo"
                label={t.forget(shownName(teacher))}
                onClick={() => forgetAnswer(store, teacher)}
              />
            </span>
          )}
        </div>
        {answer?.remark && <p class="wishes-remark">{answer.remark}</p>}
        {!answer && lastAnswer?.remark && <p class="wishes-remark muted">{t.lastRemark(lastAnswer.remark)}</p>}
      </div>
    </>
  );
}

/** The addresses of those who have not answered, for a mail's Bcc. */
function Reminder({ waiting, addresses }: { waiting: readonly Teacher[]; addresses: Map<string, string> }) {
  const t = useStrings(strings);
  const [copied, setCopied] = useState("");
  const known = [...new Set(waiting.flatMap(({ id }) => addresses.get(id) ?? []))];
  // Outlook parts addresses only at semicolons, which the others take too.
  const text = known.join("; ");
  const lacking = waiting.filter(({ id }) => !addresses.has(id)).length;
  const copy = async () => setCopied((await copyText(text)) ? text : "");
  if (waiting.length === 0) return null;
  return (
    <div class="row wishes-reminder">
      {text && <input class="input" readOnly aria-label={t.addresses} value={text} />}
      <Button icon={text && copied === text ? "check" : "copy"} disabled={!text} onClick={copy}>
        {t.copyAddresses}
      </Button>
      <span class="muted" aria-live="polite">
        {[text && copied === text && t.copied, lacking > 0 && t.noAddress(lacking)].filter(Boolean).join(" ")}
      </span>
    </div>
  );
}

/** Who has answered and who has not, with their remarks. */
export function Roster({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const [filter, setFilter] = useState<Filter>("all");
  const [query, setQuery] = useState("");
  const teachers = problem.teachers ?? [];
  const waiting = teachers.filter(filters.waiting);
  const offered = teachers.filter(hasLastToOffer);
  const shown = teachers.filter((teacher) => filters[filter](teacher) && matches(shownName(teacher), query));
  const addresses = useMemo(() => addressesOf(problem), [problem]);
  const line = (teacher: Teacher) =>
    `${[shownName(teacher), addresses.get(teacher.id)].filter(Boolean).join("\t")}\r\n`;
  const saveWaiting = () => download(fileName([problem.name, t.waitingFile], "txt"), waiting.map(line).join(""));
  return (
    <section class="stack" aria-label={t.roster}>
      <h2 class="row wishes-heading">
        {t.roster}
        <span class={`badge tone-${waiting.length > 0 ? "neutral" : "good"}`}>
          {t.tally(teachers.length - waiting.length, teachers.length)}
        </span>
      </h2>
      <div class="row">
        <Segmented
          label={t.show}
          choices={(Object.keys(filters) as Filter[]).map((value) => ({ value, label: t.filters[value] }))}
          value={filter}
          onChange={setFilter}
        />
        <input
          type="search"
          class="input"
          aria-label={t.search}
          placeholder={t.search}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <Button icon="download" disabled={waiting.length === 0} onClick={saveWaiting}>
          {t.saveWaiting}
        </Button>
      </div>
      <Reminder waiting={waiting} addresses={addresses} />
      {offered.length > 0 && (
        <div class="card row wishes-last">
          <p>{t.lastOffered(offered.length)}</p>
          <Button onClick={() => applyLastAnswers(store, offered)}>{t.useAllLast}</Button>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="wishes-list" tabIndex={0}>
        {shown.length === 0 && <p class="empty">{t.nobody}</p>}
        <Paged items={shown}>{(teacher) => <Entry teacher={teacher} address={addresses.get(teacher.id)} />}</Paged>
      </div>
    </section>
  );
}
