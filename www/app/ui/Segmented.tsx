import { useId } from "preact/hooks";

interface Props<T> {
  label: string;
  choices: readonly { value: T; label: string }[];
  value: T;
  onChange: (value: T) => void;
}

/** One choice among a few, all in sight. Radio buttons underneath give it the arrow keys. */
export function Segmented<T>({ label, choices, value, onChange }: Props<T>) {
  const name = useId();
  return (
    <fieldset class="segmented" aria-label={label}>
      {choices.map((choice) => (
        <label key={String(choice.value)}>
          <input type="radio" name={name} checked={choice.value === value} onChange={() => onChange(choice.value)} />
          {choice.label}
        </label>
      ))}
    </fieldset>
  );
}
