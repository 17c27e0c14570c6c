import { useEffect, useState } from "preact/hooks";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Icon } from "../../ui/Icon";
import { namesIn } from "./names";
import { PlacementTable } from "./PlacementTable";
import { strings } from "./strings";
import { type Walk, walkerOf } from "./walker";

const millisecondsPerMove = 900;

export function Player({ walk }: { walk: Walk }) {
  const t = useStrings(strings);
  const walker = useStore().part(walkerOf);
  const [wantsPlay, play] = useState(false);
  const [soughtInVain, setSoughtInVain] = useState<Walk>();
  const [problem, shown, last] = [walker.lab.problem.value, walker.shown.value, walk.moves.length];
  const isPlaying = wantsPlay && shown < last;
  useEffect(() => {
    if (!isPlaying) return play(false);
    const timer = setTimeout(() => walker.show(shown + 1), millisecondsPerMove);
    return () => clearTimeout(timer);
  }, [walker, isPlaying, shown]);

  const go = (to: number) => {
    play(false);
    walker.show(Math.max(0, Math.min(last, to)));
  };
  const toggle = () => {
    if (shown >= last) walker.show(0);
    play(!isPlaying);
  };
  const seek = () => {
    play(false);
    if (!walker.seekDeadEnd()) setSoughtInVain(walk);
  };
  const [latest, names, { deadEnd }] = [walk.moves[shown - 1], namesIn(problem, walk, t), walk];
  return (
    <>
      <div class="row">
        <Button kind="primary" icon={isPlaying ? "pause" : "play"} onClick={toggle}>
          {isPlaying ? t.pause : t.play}
        </Button>
        <Button icon="previous" label={t.back} onClick={() => go(shown - 1)} />
        <Button icon="next" label={t.forward} onClick={() => go(shown + 1)} />
        <Button icon="search" hint={t.seekHint} onClick={seek}>
          {t.seek}
        </Button>
        <input
          class="lab-slider"
          type="range"
          aria-label={t.position}
          max={last}
          value={shown}
          onInput={(event) => go(event.currentTarget.valueAsNumber)}
        />
        <span class="muted">{`${shown}/${last}`}</span>
      </div>
      <div class="lab-story" role="status">
        <p>
          {latest
            ? t.moves[latest.kind](
                names.course("row" in latest ? latest.row : undefined),
                names.slot("slot" in latest ? latest.slot : undefined),
              )
            : t.begin}
        </p>
        {deadEnd && (
          <p class="lab-dead-end">
            <Icon name="alert" />
            {deadEnd.kind === "starved" ? t.starved(names.course(deadEnd.row)) : t.crowded}
          </p>
        )}
        {soughtInVain === walk && <p class="muted">{t.noDeadEnd}</p>}
      </div>
      <PlacementTable problem={problem} walk={walk} latest={latest} />
    </>
  );
}
