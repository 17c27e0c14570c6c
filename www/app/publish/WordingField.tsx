import type { Problem } from "../../lib/types";
import { useStore } from "../store/context";
import { Field } from "../ui/Field";
import { setWording, type WordingKey, wordingOf } from "./wording";

interface Props {
  problem: Problem;
  name: WordingKey;
  label: string;
  placeholder?: string | undefined;
  type?: "text" | "date" | "lines";
}

/** Kept when the field is left, so that typing is one step to undo. */
export function WordingField({ problem, name, label, placeholder, type = "text" }: Props) {
  const store = useStore();
  const text = wordingOf(problem, name) ?? "";
  const keep = ({ currentTarget }: { currentTarget: { value: string } }) =>
    setWording(store, label, name, currentTarget.value.trim());
  return (
    <Field label={label}>
      {(control) => {
        const common = { ...control, defaultValue: text, placeholder, onBlur: keep };
        if (type === "lines") return <textarea key={text} {...common} rows={2} />;
        return type === "date" ? <input key={text} {...common} type="date" /> : <input key={text} {...common} />;
      }}
    </Field>
  );
}
