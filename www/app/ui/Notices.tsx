import type { ComponentChildren } from "preact";
import type { Notice, Place } from "../../lib/types";
import { useStrings } from "../store/context";
import { Button } from "./Button";
import { Icon } from "./Icon";
import { Paged } from "./Paged";
import type { Tone } from "./palette";
import { strings } from "./strings";

function describePlace(place: Place | undefined, t: typeof strings.en): string {
  if (!place) return "";
  const { file, sheet, row, line, column, path } = place;
  return [file, sheet && t.sheet(sheet), row && t.row(row), line && t.line(line), column && t.column(column), path]
    .filter(Boolean)
    .join(" › ");
}

/** A remedy names the command's flags in brackets, which are of no use in the page. */
export function withoutFlags(remedy: string): string {
  return remedy.replace(/ ?[(（]--[^)）]*[)）]/g, "");
}

/** Errors or warnings, each with its place, its cause and its remedy. */
export function Notices({ notices }: { notices: readonly Notice[] }) {
  const t = useStrings(strings);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="notices" tabIndex={0}>
      <Paged items={notices}>
        {(notice) => {
          const place = describePlace(notice.place, t);
          return (
            <>
              <p>
                {place && <span class="notice-place">{place}</span>} {notice.message}
              </p>
              <p class="muted">{withoutFlags(notice.remedy)}</p>
            </>
          );
        }}
      </Paged>
    </div>
  );
}

interface BannerProps {
  tone: Tone;
  title: string;
  onDismiss?: () => void;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function Banner({ tone, title, onDismiss, actions, children }: BannerProps) {
  const t = useStrings(strings);
  const grave = tone === "danger" || tone === "warning";
  return (
    <div class={`banner tone-${tone}`} role={grave ? "alert" : "status"}>
      <Icon name={grave ? "alert" : tone === "good" ? "check" : "info"} />
      <div class="banner-body">
        <strong>{title}</strong>
        {children}
      </div>
      {actions}
      {onDismiss && <Button kind="quiet" icon="close" label={t.dismiss} onClick={onDismiss} />}
    </div>
  );
}
