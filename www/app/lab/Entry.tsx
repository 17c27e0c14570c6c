import { useId } from "preact/hooks";
import type { Notice } from "../../lib/types";
import { Icon } from "../ui/Icon";

interface Props {
  words: readonly [label: string, hint: string];
  value: string | undefined;
  /** What a blank stands for. */
  usual?: string | undefined;
  /** Each value's label, for a field that is not typed in. */
  choices?: Readonly<Record<string, string>> | undefined;
  isText?: boolean;
  error?: Pick<Notice, "message" | "remedy"> | undefined;
  onChange: (value: string) => void;
}

/** One parameter: its name beside its value, then its explanation and what is wrong with it. */
export function Entry({ words: [label, hint], value, usual, choices, isText, error, onChange }: Props) {
  const id = useId();
  const control = { id, class: "input", "aria-describedby": `${id}-hint ${id}-error`, "aria-invalid": !!error };
  return (
    <div class={`lab-entry${choices || isText ? " wide" : ""}`}>
      <label for={id}>{label}</label>
      {choices ? (
        <select {...control} value={value || usual} onChange={(event) => onChange(event.currentTarget.value)}>
          {Object.entries(choices).map(([choice, words]) => (
            <option key={choice} value={choice}>
              {words}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...control}
          type="text"
          inputMode={isText ? "text" : "decimal"}
          autocomplete="off"
          value={value ?? ""}
          placeholder={usual}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
      <p id={`${id}-hint`}>{hint}</p>
      <p id={`${id}-error`} class="lab-error" aria-live="polite">
        {error && (
          <>
            <Icon name="alert" />
            {`${error.message} ${error.remedy}`}
          </>
        )}
      </p>
    </div>
  );
}
