import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../language/localized";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Field } from "../../ui/Field";
import { RemovalDialog } from "../removal/RemovalDialog";
import { strings } from "../strings";
import { Grid } from "./Grid";
import { addRow, canMove, deleteRows, duplicateRows, finishDeleting, moveRow } from "./rows";
import type { Sheet } from "./sheet";

/** A list that fills the screen: its tools, its grid with `children` beside it, and a line of help. */
export function SheetView({ sheet, children }: { sheet: Sheet; children: ComponentChildren }) {
  const t = useStrings(strings);
  const table = sheet.table.value;
  return (
    <>
      <div class="toolbar editor-tools">
        {table.add && (
          <>
            <Button icon="plus" onClick={() => addRow(sheet)}>
              {table.add}
            </Button>
            <RowTools sheet={sheet} />
            <AddColumn sheet={sheet} />
          </>
        )}
        {table.hasRare && <MoreColumns sheet={sheet} />}
        <input
          type="search"
          class="input push"
          aria-label={t.search}
          placeholder={t.search}
          value={sheet.query.value}
          onInput={(event) => sheet.arrangeBy(event.currentTarget.value, sheet.sort.value)}
        />
      </div>
      <div class="editor-split">
        <div class="editor-main">
          <Grid sheet={sheet} />
          <div class="editor-status">
            <Help sheet={sheet} />
            <span class="muted push">{t.rows(sheet.order.value.length, table.rows.length)}</span>
          </div>
        </div>
        {children}
      </div>
      <Deleting sheet={sheet} />
    </>
  );
}

/** A short list, as tall as its rows. */
export function LabelSheet({ sheet }: { sheet: Sheet }) {
  const t = useStrings(strings);
  const { title, columns } = sheet.table.value;
  const [news, lang] = [sheet.news.value, useStore().lang.value];
  return (
    <section class="editor-labels" aria-label={title}>
      <div class="row">
        <h2>{title}</h2>
        <span class="push">
          {sheet.id !== "facts" && (
            <>
              <Button
                kind="quiet"
                icon="up"
                label={t.moveUp}
                disabled={!canMove(sheet, -1)}
                onClick={() => moveRow(sheet, -1)}
              />
              <Button
                kind="quiet"
                icon="down"
                label={t.moveDown}
                disabled={!canMove(sheet, 1)}
                onClick={() => moveRow(sheet, 1)}
              />
            </>
          )}
          <Button
            kind="quiet"
            icon="trash"
            label={t.deleteRows}
            disabled={sheet.positions.value.length === 0}
            onClick={() => deleteRows(sheet)}
          />
        </span>
      </div>
      <Grid sheet={sheet} />
      <p class="muted">{columns.at(-1)?.hint}</p>
      <p class="editor-news" role="status">
        {news && say(news, lang)}
      </p>
      <Deleting sheet={sheet} />
    </section>
  );
}

function RowTools({ sheet }: { sheet: Sheet }) {
  const t = useStrings(strings);
  const isNone = sheet.positions.value.length === 0;
  return (
    <>
      <Button kind="quiet" icon="copy" label={t.duplicateRows} disabled={isNone} onClick={() => duplicateRows(sheet)}>
        <span class="editor-wide">{t.duplicateRows}</span>
      </Button>
      <Button kind="quiet" icon="trash" label={t.deleteRows} disabled={isNone} onClick={() => deleteRows(sheet)}>
        <span class="editor-wide">{t.deleteRows}</span>
      </Button>
    </>
  );
}

function MoreColumns({ sheet }: { sheet: Sheet }) {
  const t = useStrings(strings);
  const showsAll = sheet.showsAll.value;
  const label = showsAll ? t.fewerColumns : t.moreColumns;
  const toggle = () => {
    const shown = new Set(sheet.table.value.columns.map(({ key }) => key));
    sheet.showsAll.value = !showsAll;
    const added = sheet.table.value.columns.find(({ key }) => !shown.has(key));
    if (added) sheet.goTo(sheet.position.value ?? 0, added.key);
  };
  return (
    <Button kind="quiet" icon={showsAll ? "previous" : "next"} label={label} onClick={toggle}>
      <span class="editor-wide">{label}</span>
    </Button>
  );
}

function Help({ sheet }: { sheet: Sheet }) {
  const [news, lang] = [sheet.news.value, useStore().lang.value];
  return (
    <div>
      <p class="editor-news" role="status">
        {news && say(news, lang)}
      </p>
      <p class="muted">{sheet.table.value.columns[sheet.selection.value.cursor.column]?.hint}</p>
    </div>
  );
}

function AddColumn({ sheet }: { sheet: Sheet }) {
  const t = useStrings(strings);
  const [heading, setHeading] = useState<string>();
  const add = (event?: Event) => {
    event?.preventDefault();
    const key = heading?.trim();
    if (!key) return;
    setHeading(undefined);
    sheet.extraKeys.value = [...sheet.extraKeys.value, key];
    sheet.goTo(sheet.position.value ?? 0, `extra.${key}`);
  };
  const actions = (
    <Button kind="primary" disabled={!heading?.trim()} onClick={add}>
      {t.add}
    </Button>
  );
  return (
    <>
      <Button kind="quiet" icon="column" label={t.addColumn} onClick={() => setHeading("")}>
        <span class="editor-wide">{t.addColumn}</span>
      </Button>
      {heading !== undefined && (
        <Dialog title={t.addColumn} onClose={() => setHeading(undefined)} actions={actions}>
          <form onSubmit={add}>
            <Field label={t.heading} hint={t.headingHint}>
              {(control) => (
                <input
                  {...control}
                  autofocus
                  value={heading}
                  onInput={(event) => setHeading(event.currentTarget.value)}
                />
              )}
            </Field>
          </form>
        </Dialog>
      )}
    </>
  );
}

function Deleting({ sheet }: { sheet: Sheet }) {
  const t = useStrings(strings);
  const [dialog, { problem, rows }] = [sheet.dialog.value, sheet.table.value];
  if (!dialog || !("removal" in dialog)) return null;
  const { removal } = dialog;
  const names = removal.positions.slice(0, 2).map((position) => rows[position]?.name || (rows[position]?.id ?? ""));
  const close = () => {
    sheet.dialog.value = undefined;
  };
  return (
    <RemovalDialog
      problem={problem}
      removal={removal}
      what={t.some(names, removal.positions.length - 2)}
      onConfirm={(doc) => finishDeleting(sheet, doc)}
      onClose={close}
    />
  );
}
