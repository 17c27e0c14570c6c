import type { Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import { timeLabel } from "../model/clock";
import type { Meeting } from "../model/meetings";
import type { ViewKind } from "../model/view";
import { inset, outline, type Pen, type Rect } from "../ui/canvas";
import { ellipsize, setFont, wrap } from "../ui/canvasText";
import { type IconName, icons } from "../ui/Icon";
import { describeParties, describeTerms } from "./describe";
import { gradeOf, grades } from "./grade";
import type { Card } from "./layout";
import type { WeekStrings } from "./strings";

const markSize = 12;
const lineHeight = 15;
/** Below this width the marks go under the words, which need all of it. */
const narrowCard = 96;

export interface CardStyle {
  problem: Problem;
  t: WeekStrings;
  kind?: ViewKind | undefined;
}

function drawDisc({ context }: Pen, colour: string, x: number, y: number, filled: number) {
  context.fillStyle = colour;
  context.strokeStyle = colour;
  context.beginPath();
  context.arc(x, y, 4, 0, 2 * Math.PI);
  context.stroke();
  context.beginPath();
  context.moveTo(x, y);
  context.arc(x, y, 4, -Math.PI / 2, (2 * filled - 0.5) * Math.PI);
  context.fill();
}

/** Draws an icon centred on a point. */
export function drawIcon({ context }: Pen, name: IconName, colour: string, x: number, y: number, size = markSize) {
  context.save();
  context.translate(x - size / 2, y - size / 2);
  context.scale(size / 24, size / 24);
  Object.assign(context, { strokeStyle: colour, lineWidth: 2.4, lineCap: "round", lineJoin: "round" });
  context.stroke(new Path2D(icons[name]));
  context.restore();
}

/** Draws the marks leftwards from a point, and returns the width that they took. */
function drawMarks(pen: Pen, meeting: Meeting, filled: number, colour: string, right: number, y: number): number {
  let taken = 0;
  const next = () => {
    taken += markSize + 1;
    return right - taken + markSize / 2 + 1;
  };
  if (filled > 0) drawDisc(pen, colour, next(), y, filled);
  if (meeting.pinned) drawIcon(pen, "pin", pen.palette.muted, next(), y);
  if (meeting.frozen) drawIcon(pen, "lock", pen.palette.muted, next(), y);
  if (meeting.conflict) drawIcon(pen, "alert", pen.palette.danger, next(), y);
  return taken;
}

/** The title, then the time, the term and the parties on as many lines as are left. */
function drawWords(pen: Pen, meeting: Meeting, box: Rect, marks: number, colour: string, style: CardStyle) {
  const { context, palette } = pen;
  const narrow = box.width < narrowCard;
  const rows = Math.max(1, Math.floor(box.height / lineHeight));
  const middle = (row: number) => box.y + (row + 0.5) * lineHeight + 0.5;
  const room = (row: number) => box.width - (row === (narrow ? rows - 1 : 0) ? marks : 0);

  setFont(pen, narrow ? 11 : 12, 600, palette.text);
  const name = nameOf(style.problem, "courses", meeting.course.id);
  const title = wrap(pen, name, room(0), Math.min(3, Math.max(1, rows - 1)));
  for (const [row, line] of title.entries()) context.fillText(line, box.x, middle(row));

  const parties = describeParties(style.problem, meeting, style.t, style.kind);
  const { start, end } = meeting;
  const time = start === undefined || end === undefined ? [] : [`${timeLabel(start)}–${timeLabel(end)}`];
  let term = [...time, describeTerms(style.problem, meeting.terms).join("/")].join(" ").trim();
  for (let row = title.length; row < rows && (term || parties.length > 0); row++) {
    let indent = 0;
    if (term) {
      setFont(pen, narrow ? 10 : 11, 600, colour);
      const shown = ellipsize(pen, term, room(row));
      context.fillText(shown, box.x, middle(row));
      indent = context.measureText(shown).width + 5;
      term = "";
      if (narrow || (row < rows - 1 && room(row) - indent < narrowCard / 2)) continue;
    }
    setFont(pen, narrow ? 10 : 11, 400, palette.muted);
    const line = parties.splice(0, row === rows - 1 ? parties.length : 1).join(" · ");
    context.fillText(ellipsize(pen, line, room(row) - indent), box.x + indent, middle(row));
  }
}

export function drawCard(pen: Pen, { meeting, rect }: Card, style: CardStyle) {
  const { context, palette } = pen;
  const { tone, filled } = grades[gradeOf(style.problem, meeting)];
  context.save();
  context.beginPath();
  context.roundRect(rect.x, rect.y, rect.width, rect.height, 4);
  context.fillStyle = palette[`${tone}-soft`];
  context.fill();
  context.clip();
  context.fillStyle = palette[tone];
  context.fillRect(rect.x, rect.y, 3, rect.height);

  const [left, right] = rect.width < narrowCard ? [5, 1] : [9, 5];
  const top = rect.height < 3 * lineHeight + 10 ? 2 : 5;
  const box = { x: rect.x + left, y: rect.y + top, width: rect.width - left - right, height: rect.height - top - 1 };
  const marksAt = box.width < narrowCard ? rect.y + rect.height - 9 : box.y + lineHeight / 2;
  const marks = drawMarks(pen, meeting, filled, palette[tone], box.x + box.width, marksAt);
  drawWords(pen, meeting, box, marks, tone === "neutral" ? palette.muted : palette[tone], style);
  context.restore();
  if (meeting.conflict) outline(pen, palette.danger, inset(rect, 1), [4, 3]);
}
