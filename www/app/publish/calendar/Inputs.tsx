import { useLayoutEffect, useRef } from "preact/hooks";
import { useStrings } from "../../store/context";
import { strings } from "./strings";

interface Props {
  type: "date" | "time" | "text";
  label: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

/** The years that a problem file may hold. */
const years = { min: "1970-01-01", max: "2999-12-31" };

/** A file may say `9:00` or `2027/4/8`, which these controls would show as empty. */
function padded(value: string): string {
  return value
    .trim()
    .replaceAll("/", "-")
    .replace(/\b\d\b/g, "0$&");
}

/** A half-typed date or time counts as none, and stays on the screen until it is finished. */
export function Input({ type, label, value, onChange }: Props) {
  const ref = useRef<HTMLInputElement>(null);
  const read = (input: HTMLInputElement) => (input.validity.valid && input.value) || undefined;
  useLayoutEffect(() => {
    const wanted = value && type !== "text" ? padded(value) : value;
    if (ref.current && read(ref.current) !== wanted) ref.current.value = wanted ?? "";
  });
  const report = (input: HTMLInputElement) => read(input) !== value && onChange(read(input));
  const common = { ref, class: "input", "aria-label": label, onInput: () => ref.current && report(ref.current) };
  if (type === "text") return <input {...common} type="text" placeholder={label} />;
  return type === "date" ? <input {...common} type="date" {...years} /> : <input {...common} type="time" />;
}

interface RangeProps<T> {
  type: "date" | "time";
  /** What the range is of, for screen readers. */
  of: string;
  range: T;
  onChange: (range: T) => void;
}

export function Range<T extends { start?: string; end?: string }>({ type, of, range, onChange }: RangeProps<T>) {
  const t = useStrings(strings);
  const [from, to] = t.ends[type];
  return (
    <span class="publish-range">
      <Input
        type={type}
        label={`${of}: ${from}`}
        value={range.start}
        onChange={(start) => onChange({ ...range, start })}
      />
      <span aria-hidden="true">–</span>
      <Input type={type} label={`${of}: ${to}`} value={range.end} onChange={(end) => onChange({ ...range, end })} />
    </span>
  );
}
