//! What the command itself says, in each language. The library words everything about the input.

use komawari::Lang;

pub struct Words {
    pub error: &'static str,
    pub warning: &'static str,
    pub changed: &'static str,
    pub assumed: &'static str,
    /// With `{count}`.
    pub more_alike: &'static str,
    pub unreadable: &'static str,
    pub unwritable: &'static str,
    pub would_overwrite: &'static str,
    pub no_timetable: &'static str,
    pub rescued: &'static str,
    pub solved: &'static str,
    pub impossible: &'static str,
    pub incomplete: &'static str,
    pub reason: &'static str,
    /// With `{count}`.
    pub more_reasons: &'static str,
    pub moved: &'static str,
    pub nothing: &'static str,
    pub tell_teachers: &'static str,
    pub tell_groups: &'static str,
    pub comma: &'static str,
    pub broken: &'static str,
    pub left_out: &'static str,
    pub score: &'static str,
    pub penalty: &'static str,
    pub seed: &'static str,
    pub unplaced: &'static str,
    pub complete_runs: &'static str,
    pub cut_short: &'static str,
    /// With `{offspring}` and `{seconds}`.
    pub effort: &'static str,
}

const ENGLISH: Words = Words {
    error: "error",
    warning: "warning",
    changed: "merged",
    assumed: "assumed",
    more_alike: "And {count} more like these.",
    unreadable: "The file cannot be read. Check its path and its permissions.",
    unwritable: "The file cannot be written. Check that its folder exists and that no other program has it open.",
    would_overwrite: "This would overwrite one of the problem's files. Give --out another name.",
    no_timetable: "The file holds no timetable. Give a result, or any JSON with \"placements\".",
    rescued: "The result could not be saved, so it is on standard output.",
    solved: "solved",
    impossible: "impossible",
    incomplete: "incomplete",
    reason: "reason",
    more_reasons: "{count} more are in the result, when it is written as JSON.",
    moved: "moved",
    nothing: "nothing",
    tell_teachers: "teachers to tell",
    tell_groups: "groups to tell",
    comma: ", ",
    left_out: "left out",
    broken: "broken",
    score: "score",
    penalty: "penalty",
    seed: "seed",
    unplaced: "unplaced",
    complete_runs: "complete runs",
    cut_short: "The experiment was interrupted. The report holds the runs that had ended.",
    effort: "{offspring} offspring in {seconds} s",
};

const JAPANESE: Words = Words {
    error: "エラー",
    warning: "警告",
    changed: "取り込み",
    assumed: "仮定",
    more_alike: "ほか {count} 件。",
    unreadable: "ファイルを読めません。パスとアクセス権を確認してください。",
    unwritable: "ファイルに書き込めません。フォルダーがあるか、他のプログラムで開いていないか確認してください。",
    would_overwrite: "問題のファイルを上書きしてしまいます。--out に別の名前を指定してください。",
    no_timetable: "このファイルには時間割がありません。結果のファイルか、「placements」のある JSON を指定してください。",
    rescued: "結果を保存できなかったため、標準出力に書き出しました。",
    solved: "完成",
    impossible: "作成不可能",
    incomplete: "未完成",
    reason: "理由",
    more_reasons: "ほか {count} 件は、JSON で書き出した結果にあります。",
    moved: "変更",
    nothing: "なし",
    tell_teachers: "連絡する教員",
    tell_groups: "連絡するクラス",
    comma: "、",
    left_out: "除いた条件",
    broken: "違反",
    score: "スコア",
    penalty: "ペナルティ",
    seed: "シード",
    unplaced: "未配置",
    complete_runs: "完成した試行",
    cut_short: "実験を中断しました。結果には、終了していた試行だけが含まれます。",
    effort: "{seconds} 秒で子 {offspring} 個",
};

impl Words {
    pub fn of(lang: Lang) -> &'static Self {
        if lang == Lang::Ja { &JAPANESE } else { &ENGLISH }
    }
}
