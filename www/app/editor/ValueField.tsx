import { useLayoutEffect, useState } from "preact/hooks";
import type { Holds } from "../../lib/editing";
import { useStore, useStrings } from "../store/context";
import { Field } from "../ui/Field";
import { createEditor } from "./editor";
import { strings } from "./strings";
import { contextFor } from "./tables/context";

const numeric: readonly Holds[] = ["count", "meetings", "duration", "minutes", "weight", "share"];

interface Props<T> {
  label: string;
  hint?: string;
  holds: Holds;
  value: T | undefined;
  placeholder?: string;
  /** Reports each key, and not only Enter or leaving the field. */
  isLive?: boolean;
  isRequired?: boolean;
  isLong?: boolean;
  onChange: (value: T | undefined) => void;
  onFault?: (isFaulty: boolean) => void;
}

/** One value, read as a table's cell would be. Text that cannot be read stays, with the reason under it. */
export function ValueField<T extends number | string | string[]>({
  label,
  hint,
  holds,
  value,
  onChange,
  onFault,
  ...props
}: Props<T>) {
  const store = useStore();
  const t = useStrings(strings);
  const [text, setText] = useState<string>();
  const [fault, setFault] = useState<string>();
  const [words, problem] = [store.part(createEditor).words.value, store.problem.value];
  const isList = Array.isArray(value) && words && problem;
  const shown = isList ? words.write(contextFor(problem, holds), holds, [value])[0] : value?.toString();
  useLayoutEffect(() => onFault?.(false), []);
  const read = (typed: string | undefined, isFinal: boolean) => {
    if (typed === undefined || !words || !problem) return;
    const [cell] = words.read(contextFor(problem, holds), { holds }, [{ text: typed }]).cells;
    const next = cell && "value" in cell ? ((cell.value ?? undefined) as T | undefined) : undefined;
    const cause = cell && "error" in cell ? `${cell.error.message} ${cell.error.remedy}` : undefined;
    const refusal = cause ?? (next === undefined && props.isRequired ? t.required : undefined);
    setFault(refusal);
    onFault?.(refusal !== undefined);
    if (refusal) return;
    if (isFinal) setText(undefined);
    if (next !== value) onChange(next);
  };
  const Box = props.isLong ? "textarea" : "input";
  return (
    <div class={fault ? "editor-value faulty" : "editor-value"}>
      <Field label={label} hint={fault ?? hint}>
        {(control) => (
          <Box
            {...control}
            inputMode={numeric.includes(holds) ? "decimal" : undefined}
            autocomplete="off"
            aria-invalid={!!fault}
            placeholder={props.placeholder}
            value={text ?? shown ?? ""}
            onInput={({ currentTarget }: { currentTarget: { value: string } }) => {
              setText(currentTarget.value);
              if (props.isLive) read(currentTarget.value, false);
            }}
            onBlur={() => read(text, true)}
            onKeyDown={(event: KeyboardEvent) =>
              event.key === "Enter" && !event.isComposing && !props.isLong && read(text, true)
            }
          />
        )}
      </Field>
    </div>
  );
}
