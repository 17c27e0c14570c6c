import { writeFile } from "../../lib/index";
import type { Problem, Timetable } from "../../lib/types";
import { phrase } from "../language/localized";
import type { Store } from "../store/store";
import { download, fileName } from "../ui/download";
import { strings } from "./strings";
import { type Owner, ownerName } from "./Whose";

const mediaTypes = {
  html: "text/html",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  csv: "text/csv",
  ics: "text/calendar",
  zip: "application/zip",
};

export type Format = keyof typeof mediaTypes;

interface Order {
  problem: Problem;
  timetable: Timetable;
  format: Format;
  owner: Owner | undefined;
  isPrivate: boolean;
}

/** Writes a file in the page's language and hands it to the browser. A failure becomes a banner. */
export async function save(store: Store, { problem, timetable, format, owner, isPrivate }: Order) {
  const lang = store.lang.peek();
  const t = strings[lang];
  const options = { lang, private: isPrivate, ...(owner && { [owner.kind]: owner.id }) };
  const what = isPrivate ? t.names.private : ["ics", "zip"].includes(format) ? t.names.calendar : t.names.timetable;
  try {
    const bytes = await writeFile(format, problem, timetable, options);
    download(fileName([problem.name, owner && ownerName(problem, owner), what], format), bytes, mediaTypes[format]);
    store.messages.dismiss("publish");
  } catch (error) {
    store.messages.fail(
      "publish",
      phrase(strings, (t) => t.notSaved),
      error,
    );
  }
}
