import type { Problem, Timetable } from "../../lib/types";
import type { Span, TimeRow } from "../model/clock";
import { extentOf } from "../model/meetings";
import type { Offer } from "../model/offer";
import { inset, outline, type Pen, type Rect } from "../ui/canvas";
import { ellipsize, setFont } from "../ui/canvasText";
import { overlaps } from "../week/Board";
import type { Stage } from "../week/controls";
import { drawIcon } from "../week/drawCard";
import type { AdjustStrings } from "./strings";
import { clashChange, describeMove, effectOf, looks } from "./words";

interface Style {
  problem: Problem;
  timetable: Timetable;
  t: AdjustStrings;
}

/** A narrower slot has room for a sign alone. */
const leastForWords = 58;
/** Room at a slot's right for the mark of a wish. */
const wishMark = 24;

/** The change in score, then the other meetings that move; or why the slot is barred. */
function captionOf(offer: Offer, { problem, timetable, t }: Style): [string, string] {
  if (offer.verdict === "barred") return ["", offer.why];
  const others = offer.moves.slice(1).map((move) => describeMove(problem, timetable, move, t).course);
  return [effectOf(problem, offer.score, t), t.week.list([...clashChange(offer, t), ...others])];
}

/** A tag at the foot of a slot. Where there is no room for words, its sign stands alone. */
function drawTag(pen: Pen, slot: Rect, offer: Offer, style: Style) {
  const { context, palette } = pen;
  const { tone, icon } = looks[offer.verdict];
  const ink = tone === "neutral" ? palette.muted : palette[tone];
  const isNarrow = slot.width < leastForWords;
  const tagHeight = isNarrow ? 14 : 18;
  const [figure, words] = isNarrow ? ["", ""] : captionOf(offer, style);
  setFont(pen, 11, 650, ink);
  const lead = tagHeight + (figure ? context.measureText(figure).width + 4 : 0);
  setFont(pen, 11, 400, ink);
  const space = slot.width - lead - wishMark - 6;
  const caption = space < 36 ? "" : ellipsize(pen, words, space);
  const width = lead + (caption ? context.measureText(caption).width + 6 : 0);
  const [x, y] = [
    slot.x + (isNarrow ? slot.width - width - 0.5 : 3.5),
    slot.y + slot.height - tagHeight - (isNarrow ? 0.5 : 2.5),
  ];

  context.beginPath();
  context.roundRect(x, y, width, tagHeight, tagHeight / 2);
  context.fillStyle = palette.surface;
  context.strokeStyle = tone === "neutral" ? palette["line-strong"] : ink;
  context.fill();
  context.stroke();
  drawIcon(pen, icon, ink, x + tagHeight / 2, y + tagHeight / 2, isNarrow ? 9 : 11);
  context.fillStyle = ink;
  context.fillText(caption, x + lead, y + tagHeight / 2 + 0.5);
  setFont(pen, 11, 650, ink);
  context.fillText(figure, x + tagHeight - 1, y + tagHeight / 2 + 0.5);
}

/** Room for a sign where a slot begins, clear of the names on the cards. */
function startMark({ runsAcross }: Stage, { x, y, width, height }: Rect): Rect {
  const size = { width: 15, height: 15 };
  return runsAcross ? { x, y: y + height - size.height, ...size } : { x: x + width - size.width - 2, y, ...size };
}

/** Tags each slot with its verdict. While a meeting is carried, the barred slots also fade. */
export function drawVerdicts(
  pen: Pen,
  stage: Stage,
  offers: readonly Offer[],
  starts: readonly TimeRow[] | undefined,
  carrying: boolean,
  style: Style,
) {
  const { context, palette } = pen;
  let tagged: Rect | undefined;
  for (const offer of offers) {
    const start = starts?.find(({ period }) => period === offer.period);
    if (starts && !start) continue;
    const slot = stage.rectOf({ day: offer.day, period: offer.period, duration: start?.duration });
    if (offer.verdict === "here" || !overlaps(slot, stage.sight)) continue;
    if (carrying && (offer.verdict === "barred" || offer.verdict === "free")) {
      context.globalAlpha = offer.verdict === "free" ? 0.1 : 0.6;
      context.fillStyle = offer.verdict === "free" ? palette.good : palette.sunken;
      context.fillRect(slot.x + 1, slot.y + 1, slot.width - 1, slot.height - 1);
      context.globalAlpha = 1;
    }
    // By the clock a tag stands at its start. Starts minutes apart have no room for one each: the foot tells of those.
    const place = starts ? startMark(stage, slot) : slot;
    if (starts && tagged && overlaps(tagged, place)) continue;
    tagged = place;
    drawTag(pen, place, offer, style);
  }
}

function drawArrow({ context }: Pen, colour: string, from: Rect, to: Rect) {
  const [x, y] = [from.x + from.width / 2, from.y + from.height / 2];
  const [across, down] = [to.x + to.width / 2 - x, to.y + to.height / 2 - y];
  const length = Math.hypot(across, down);
  context.save();
  context.translate(x, y);
  context.rotate(Math.atan2(down, across));
  Object.assign(context, { strokeStyle: colour, lineWidth: 1.5, lineCap: "round", lineJoin: "round" });
  // Each keeps to one side of the straight line, so that the two arrows of a swap lie apart.
  context.stroke(new Path2D(`M8 -4H${length - 8}m-7 -4l7 4l-7 4`));
  context.restore();
}

/** Outlines the slot aimed at, and draws an arrow for each meeting in this week that would change its time. */
export function drawMoves(pen: Pen, stage: Stage, problem: Problem, offer: Offer, span: Span) {
  if (offer.verdict === "here") return;
  const colour = pen.palette[offer.verdict === "barred" ? "danger" : looks[offer.verdict].tone];
  outline(
    pen,
    colour,
    inset(stage.rectOf({ day: offer.day, period: offer.period, ...span }), 1.5),
    offer.verdict === "barred" ? [5, 4] : [],
  );
  const [own] = offer.moves;
  for (const other of own?.toOthers?.length && own.to ? [own.to, ...own.toOthers] : []) {
    outline(pen, colour, inset(stage.rectOf(extentOf(problem, other)), 1.5));
  }
  for (const { placement, to } of offer.moves) {
    const card = stage.cards.find(({ meeting }) => meeting.index === placement);
    if (!card) continue;
    const { meeting, rect } = card;
    if (placement !== offer.moves[0]?.placement) outline(pen, colour, rect, [5, 4]);
    if (to && (to.day !== meeting.day || to.period !== meeting.period)) {
      drawArrow(pen, colour, rect, stage.rectOf(extentOf(problem, to)));
    }
  }
}
