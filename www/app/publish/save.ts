import { writeFile } from "../../lib/index";
import type { Notice, Problem, Timetable, WriteOptions } from "../../lib/types";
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
  xml: "application/xml",
};

type Extension = keyof typeof mediaTypes;

export type Format = Extension | "class-lists.xlsx" | "class-lists.csv";

interface Order {
  problem: Problem;
  timetable: Timetable;
  format: Format;
  owner?: Owner | undefined;
  options?: WriteOptions;
}

/** Writes a file in the page's language and hands it to the browser. A failure becomes a banner. */
export async function save(store: Store, { problem, timetable, format, owner, options = {} }: Order) {
  const lang = store.lang.peek();
  const { names } = strings[lang];
  const usual = ["ics", "zip"].includes(format) ? names.calendar : names.timetable;
  const extension = format.split(".").at(-1) as Extension;
  const special = format !== extension ? names.classLists : format === "xml" ? names.solution : usual;
  const what = options.private ? names.private : options.wall ? names.wall : special;
  try {
    const whose = owner && { [owner.kind]: owner.id };
    const notices: Notice[] = [];
    const onWarning = (warning: Notice) => notices.push(warning);
    const bytes = await writeFile(format, problem, timetable, { ...options, ...whose, lang, onWarning });
    download(
      fileName([problem.name, owner && ownerName(problem, owner), what], extension),
      bytes,
      mediaTypes[extension],
    );
    const title = phrase(strings, (t) => t.savedWithWarning);
    if (notices.length > 0) store.messages.show({ topic: "publish", tone: "warning", title, notices });
    else store.messages.dismiss("publish");
  } catch (error) {
    reportUnwritten(store, error);
  }
}

export function reportUnwritten(store: Store, error: unknown) {
  const title = phrase(strings, (t) => t.notSaved);
  store.messages.fail("publish", title, error);
}
