import { courses, groups, rooms, teachers } from "./items";
import { days, facts, periods, terms } from "./labels";
import { rules } from "./rules";
import type { TableId, TableMaker } from "./table";

export const tables: Record<TableId, TableMaker> = {
  days,
  periods,
  terms,
  facts,
  teachers,
  groups,
  rooms,
  courses,
  rules,
};
