import { Field } from "../../ui/Field";

interface Props {
  label: string;
  value: number | undefined;
  /** Shown while the field is empty. */
  usual?: number | undefined;
  min: number;
  max: number;
  onChange: (value: number | undefined) => void;
}

/** A small whole number that may be left to the reader. */
export function CountField({ label, value, usual, min, max, onChange }: Props) {
  return (
    <Field label={label}>
      {(control) => (
        <input
          {...control}
          class="input import-count"
          type="number"
          min={min}
          max={max}
          value={value ?? ""}
          placeholder={usual?.toString()}
          onChange={({ currentTarget: input }) => {
            if (input.reportValidity()) onChange(input.value === "" ? undefined : input.valueAsNumber);
          }}
        />
      )}
    </Field>
  );
}
