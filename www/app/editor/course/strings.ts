import { plural } from "../../language/format";
import { defineStrings } from "../../language/localized";

export const strings = defineStrings(
  {
    parts: "Meetings that differ",
    addPart: "Add a meeting that differs",
    part: (nth: number) => `Part ${nth}`,
    partOf: (course: string) => `A meeting of ${course} that differs`,
    partHint: "Fill in only what differs. Whatever is blank is as in the course’s other meetings.",
    times: (meetings: number) => `${plural(meetings, "meeting")} a week`,
    partMeetings: "How many such meetings",
    joint: "Also listed as",
    addJoint: "Add another name or code",
    jointOf: (course: string) => `Another listing of ${course}`,
    jointHint: "A joint class is one meeting under several codes and names. List the groups of all of them in its row.",
    name: "Course",
    code: "Code",
    edited: (course: string) => `Edit ${course}`,
    save: "Save",
    cancel: "Cancel",
    remove: "Remove",
  },
  {
    parts: "内容の違う回",
    addPart: "長さや教室の違う回を追加",
    part: (nth) => `内訳${nth}`,
    partOf: (course) => `${course} の内容の違う回`,
    partHint: "違うところだけ入力してください。空欄は、この科目のほかの回と同じになります。",
    times: (meetings) => `週${meetings}回`,
    partMeetings: "この内容の回数",
    joint: "合同で行う科目",
    addJoint: "別の科目名・番号を追加",
    jointOf: (course) => `${course} と合同で行う科目`,
    jointHint:
      "1つの授業を、複数の科目名・番号で開講するときに使います。受講するクラスは、すべてこの科目の「対象」に書いてください。",
    name: "科目名",
    code: "時間割番号",
    edited: (course) => `${course} の編集`,
    save: "保存",
    cancel: "キャンセル",
    remove: "削除",
  },
);
