import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { strings } from "../strings";
import type { Typing } from "./typing";

/** Beside the cursor: names to choose from while typing, or why the cell's text was not taken. */
export function Popover({ typing, id }: { typing: Typing; id: string }) {
  const t = useStrings(strings);
  const { sheet } = typing;
  const [suggestions, draft] = [typing.suggestions.value, sheet.draftAt(sheet.selection.value.cursor)];
  if (suggestions.length > 0) {
    return (
      <div class="grid-popover grid-suggestions" id={id} role="listbox" aria-label={t.suggestions}>
        {suggestions.map((suggestion, nth) => (
          // biome-ignore lint/a11y/useFocusableInteractive: the text box keeps the focus, and the arrow keys choose
          <div
            key={suggestion.name}
            id={`${id}-${nth}`}
            role="option"
            class="truncate"
            aria-selected={nth === typing.chosen.value}
            onMouseDown={(event) => {
              event.preventDefault();
              typing.commit(suggestion);
            }}
          >
            {suggestion.name}
          </div>
        ))}
      </div>
    );
  }
  if (!draft) return null;
  const { message, remedy, doubt } = draft.fault;
  const act = (action: () => void) => () => {
    action();
    sheet.wantsFocus.value = true;
  };
  // The same question may stand in many cells of a paste.
  const alike = sheet.drafts.value.filter(({ fault }) => fault.message === message);
  return (
    <div class="grid-popover grid-fault" id={id} role="alert">
      <p>
        <strong>{message}</strong> {remedy}
      </p>
      {typing.mode.value === "idle" && (
        <div class="row">
          {doubt && <Button onClick={act(() => sheet.enter(alike, "same"))}>{t.same}</Button>}
          {doubt && <Button onClick={act(() => sheet.enter(alike, "new"))}>{t.different}</Button>}
          {!doubt && <Button onClick={act(() => typing.open())}>{t.correct}</Button>}
          <Button kind="quiet" onClick={act(() => sheet.discard([draft]))}>
            {t.discard}
          </Button>
        </div>
      )}
    </div>
  );
}
