import { count, plural } from "../language/format";
import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    ask: "Solve without some hard constraints?",
    why: "The FET file has constraints that must hold, and that Komawari cannot state. A timetable made here may break them, and FET may then refuse it.",
    kind: (kind: string, times: number) => `${kind} × ${count(times)}`,
    agree: "Solve without them",
    cancel: "Cancel",
    agreed: "Agreed to leave constraints out",
    declined: "The run was not started, because hard constraints would have been left out.",
    leftOut: (constraints: number) =>
      `This timetable may break ${plural(constraints, "hard constraint")} of the FET file`,
    save: "Save for FET",
    offer: {
      title: "FET",
      about: "The whole problem with this timetable locked in, to open in the free timetabler FET.",
    },
    notPublic: "Not for the public: it holds your notes on teachers, and when each is unavailable.",
    savedWithout: "Saved for FET, but not everything could be carried over",
    notSaved: "The FET file could not be written",
  },
  {
    ask: "一部の必須条件を除いて作成しますか？",
    why: "FET のファイルに、Komawari では表せない必須条件があります。ここで作る時間割はそれらを守るとは限らず、FET で受け付けられないことがあります。",
    kind: (kind, times) => `${kind}（${count(times)} 件）`,
    agree: "除いて作成する",
    cancel: "キャンセル",
    agreed: "条件を除くことに同意",
    declined: "必須条件を除くことになるため、作成を開始しませんでした。",
    leftOut: (constraints) => `この時間割は、FET のファイルの必須条件 ${count(constraints)} 件を守るとは限りません`,
    save: "FET 形式で保存",
    offer: {
      title: "FET",
      about: "この時間割を固定した状態で、データ全体を保存します。無料の時間割作成ソフト FET で開けます。",
    },
    notPublic: "教員の備考や不可のコマも入るため、公開には使わないでください。",
    savedWithout: "FET 形式で保存しましたが、引き継げなかった内容があります",
    notSaved: "FET のファイルを書き出せませんでした",
  },
);
