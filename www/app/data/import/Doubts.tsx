import type { Doubt } from "../../../lib/preview";
import { useStore, useStrings } from "../../store/context";
import { withoutFlags } from "../../ui/Notices";
import { Paged } from "../../ui/Paged";
import { Segmented } from "../../ui/Segmented";
import { createImporter, type Pending } from "./importer";
import { strings } from "./strings";

/** More choices than this, or longer ones, do not fit side by side on a phone. */
const [mostSideBySide, mostCharacters] = [3, 24];
const examplesShown = 2;

interface AnswerProps {
  label: string;
  choices: Doubt["choices"];
  value: string;
  onChange: (value: string) => void;
}

function Answer({ label, choices, value, onChange }: AnswerProps) {
  const length = choices.reduce((sum, [, words]) => sum + words.length, 0);
  if (choices.length <= mostSideBySide && length <= mostCharacters) {
    return <Segmented {...{ label, value, onChange }} choices={choices.map(([value, label]) => ({ value, label }))} />;
  }
  return (
    <select class="input" aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {choices.map(([value, words]) => (
        <option key={value} value={value}>
          {words}
        </option>
      ))}
    </select>
  );
}

/** What the files leave open, the weightiest first. Each question has its default chosen, so none needs an answer. */
export function Doubts({ pending: { corrections, preview } }: { pending: Pending }) {
  const importer = useStore().part(createImporter);
  const t = useStrings(strings);
  const { answers } = corrections;
  if (preview.doubts.length === 0) return null;
  const question = ({ key, question, choices, answer, cases, count }: Doubt) => {
    // An answer for all overrules those given one by one before it.
    const others = Object.entries(answers).filter(([own]) => !cases.some((each) => each.key === own));
    const examples = cases.slice(0, examplesShown).map(({ text }) => text);
    return (
      <li key={key}>
        <div class="row">
          <p class="import-title">
            {question.message} <span class="muted">{withoutFlags(question.remedy)}</span>
          </p>
          <Answer
            label={question.message}
            choices={choices}
            value={answers[key] ?? answer}
            onChange={(value) => importer.correct({ answers: { ...Object.fromEntries(others), [key]: value } })}
          />
        </div>
        {cases.length > 0 && (
          <details>
            <summary class="muted">{t.cases(examples, count)}</summary>
            <Paged items={cases}>
              {(own) => (
                <div class="row">
                  <p class="import-title">{own.text}</p>
                  <Answer
                    label={own.text}
                    choices={choices}
                    value={answers[own.key] ?? own.answer}
                    onChange={(value) => importer.correct({ answers: { ...answers, [own.key]: value } })}
                  />
                </div>
              )}
            </Paged>
            {count > cases.length && <p class="muted">{t.unlisted(count - cases.length)}</p>}
          </details>
        )}
      </li>
    );
  };
  return (
    <section class="card import-questions import-doubts" aria-label={t.doubts}>
      <h3>{t.doubts}</h3>
      <p class="muted">{t.doubtsHint}</p>
      <ul>{preview.doubts.map(question)}</ul>
    </section>
  );
}
