import type { Setting } from "../../../lib/generated/lab";
import type { Lang } from "../../../lib/types";
import { choicesOf, fieldStrings } from "./fieldStrings";
import { type Key, keys, valueIn } from "./fields";

/** Calls a setting after what tells it from the others. */
export function describe(setting: Setting, all: readonly Setting[], lang: Lang): string {
  const t = fieldStrings[lang];
  const differs = (key: Key) => {
    const peers = all.filter((other) => key === "strategy" || other.strategy === setting.strategy);
    return key !== "sampleEvery" && peers.some((other) => valueIn(other, key) !== valueIn(setting, key));
  };
  const word = (key: Key) => {
    const value = valueIn(setting, key) ?? "";
    return choicesOf(key, t)?.[value] ?? `${t.fields[key][0]} ${value}`;
  };
  return keys.filter(differs).map(word).join(t.comma) || word("strategy");
}
