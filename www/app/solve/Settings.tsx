import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Field } from "../ui/Field";
import { moveCost } from "./repair";
import { strings } from "./strings";

const budgets = [1, 10, 30, 60, 300, 1800];
/** In points, of which a meeting has 100. By default a day away from a wish loses 20, and a period 10. */
const trades = { much: 35, some: 15, any: 1 };

/** The algorithm's settings, kept out of the way because nobody has to touch them. */
export function Settings({ onClose }: { onClose: () => void }) {
  const store = useStore();
  const { settings } = store.runner;
  const cost = store.part(moveCost);
  const t = useStrings(strings);
  const { seconds, strategy, seed } = settings.value;
  const { result } = store.doc.value;
  const apply = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const number = (name: string) => (form.get(name) ? Number(form.get(name)) : undefined);
    settings.value = {
      seconds: number("seconds"),
      seed: number("seed"),
      strategy: form.get("strategy") === "classic" ? "classic" : "hybrid",
    };
    cost.value = number("moveCost");
    onClose();
  };
  return (
    <Dialog title={t.settings} onClose={onClose}>
      <form class="stack" onSubmit={apply}>
        <Field label={t.time} hint={t.timeHint}>
          {(control) => (
            <select {...control} name="seconds">
              <option value="">{t.automatic}</option>
              {budgets.map((budget) => (
                <option key={budget} value={budget} selected={budget === seconds}>
                  {t.duration(budget)}
                </option>
              ))}
            </select>
          )}
        </Field>
        <Field label={t.trade} hint={t.tradeHint}>
          {(control) => (
            <select {...control} name="moveCost">
              <option value="">{t.trades.none}</option>
              {Object.entries(trades).map(([name, points]) => (
                <option key={name} value={points} selected={points === cost.value}>
                  {t.trades[name as keyof typeof trades]}
                </option>
              ))}
            </select>
          )}
        </Field>
        <details open={seed !== undefined || strategy === "classic"}>
          <summary>{t.advanced}</summary>
          <div class="stack">
            <Field label={t.strategy}>
              {(control) => (
                <select {...control} name="strategy">
                  {Object.entries(t.strategies).map(([value, label]) => (
                    <option key={value} value={value} selected={value === strategy}>
                      {label}
                    </option>
                  ))}
                </select>
              )}
            </Field>
            <Field label={t.seedField} hint={t.seedHint}>
              {(control) => (
                <input
                  {...control}
                  name="seed"
                  type="number"
                  min={0}
                  max={Number.MAX_SAFE_INTEGER}
                  defaultValue={seed}
                />
              )}
            </Field>
            {result && <p class="muted">{t.seed(result.seed)}</p>}
          </div>
        </details>
        <span class="push">
          <Button kind="primary" type="submit">
            {t.apply}
          </Button>
        </span>
      </form>
    </Dialog>
  );
}
