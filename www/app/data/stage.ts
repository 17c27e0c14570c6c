import type { Problem } from "../../lib/types";

/** What is best done next with this much data. */
export function stageOf({ teachers = [], courses }: Problem): "courses" | "wishes" | "solve" {
  if (courses.length === 0) return "courses";
  const hasWishes = [...teachers, ...courses].some(({ wishes }) => wishes?.length);
  return hasWishes || teachers.length === 0 ? "solve" : "wishes";
}
