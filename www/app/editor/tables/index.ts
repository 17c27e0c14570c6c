import { courses, groups, patterns, rooms, students, teachers } from "./items";
import { days, facts, periods, terms } from "./labels";
import { rules } from "./rules";
import type { TableId, TableMaker } from "./table";
import { travel } from "./travel";

export const tables: Record<TableId, TableMaker> = {
  days,
  periods,
  terms,
  facts,
  teachers,
  groups,
  rooms,
  courses,
  students,
  patterns,
  travel,
  rules,
};
