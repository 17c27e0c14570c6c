import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Banner, Notices } from "../../ui/Notices";
import { Entry } from "../Entry";
import { fieldStrings } from "../study/fieldStrings";
import { Player } from "./Player";
import { strings } from "./strings";
import { usualSeed, usualThreshold, walkerOf } from "./walker";

function Legend() {
  const t = useStrings(strings);
  const marks = [
    ...t.marks.map((words, mark) => [`mark-${mark}`, mark, words] as const),
    ["placed", 1, t.placed] as const,
    ["latest", "", t.latest] as const,
  ];
  return (
    <>
      <h2>{t.legend}</h2>
      <ul class="lab-legend">
        {marks.map(([kind, mark, words]) => (
          <li key={kind}>
            <span class={`lab-mark ${kind}`}>{mark}</span>
            {words}
          </li>
        ))}
      </ul>
    </>
  );
}

export function WalkView() {
  const [t, { fields }] = [useStrings(strings), useStrings(fieldStrings)];
  const walker = useStore().part(walkerOf);
  const [{ seed, threshold }, { value: walk, errors = [] }] = [walker.setup.value, walker.walk.value];
  const [ofSeed, ofThreshold] = ["seed", "parameters.freedomThreshold"].map((path) =>
    errors.find(({ place }) => place.path === path),
  );
  return (
    <div class="lab-body">
      <div class="lab-main">
        {walk ? (
          <Player walk={walk} />
        ) : (
          <Banner tone="info" title={t.notShown}>
            <Notices notices={errors} />
          </Banner>
        )}
      </div>
      <div class="lab-side">
        <p>{t.about}</p>
        <div class="row">
          <Button onClick={() => walker.showFigure(4)}>{t.figure4}</Button>
          <Button onClick={() => walker.showFigure(5)}>{t.figure5}</Button>
        </div>
        <Entry
          words={[fields.seed[0], t.seedHint]}
          value={seed}
          usual={`${usualSeed}`}
          error={ofSeed}
          onChange={(seed) => walker.change({ seed })}
        />
        <Entry
          words={fields.freedomThreshold}
          value={threshold}
          usual={`${usualThreshold}`}
          error={ofThreshold}
          onChange={(threshold) => walker.change({ threshold })}
        />
        <Legend />
      </div>
    </div>
  );
}
