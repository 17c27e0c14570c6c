// The sample faculty's courses. As in life, most teachers wish for the same few mid-week slots.

import type { Course } from "../../lib/types";
import { Fri, Mon, Thu, Tue, Wed } from "./people";

export type Term = "spring" | "autumn" | "year";

/** Teachers and groups are ids with spaces between. The wished period counts from 1. */
type Row = [
  en: string,
  ja: string,
  teachers: string,
  groups: string,
  term: Term,
  wishedDay: number,
  wishedPeriod: number,
  rest?: Partial<Course>,
];

const computers = { duration: 2, features: ["pc"] };
const laboratory = { duration: 2, features: ["lab"] };
const twice = (day: number, period: number): Partial<Course> => ({ meetings: 2, wishes: [[day, period - 1]] });

// biome-ignore format: a table, one course to a line
export const courses: Row[] = [
  ["Calculus I", "微分積分学Ⅰ", "osprey", "cs1 env1", "spring", Mon, 2, twice(Thu, 2)],
  ["Calculus II", "微分積分学Ⅱ", "osprey", "cs1 env1", "autumn", Mon, 2, twice(Thu, 2)],
  ["Linear Algebra I", "線形代数学Ⅰ", "petrel", "cs1 env1", "spring", Tue, 2],
  ["Linear Algebra II", "線形代数学Ⅱ", "petrel", "cs1 env1", "autumn", Tue, 2],
  ["First-Year Seminar", "初年次ゼミ", "heron ibis", "cs1 env1", "year", Wed, 1, { pins: [{ day: Wed, period: 0, room: "hall" }] }],
  ["Mechanics", "力学", "tern", "cs1 env1", "spring", Wed, 2],
  ["Electromagnetism", "電磁気学", "tern", "cs1", "autumn", Tue, 2],
  ["English A", "総合英語A", "siskin", "cs1a", "year", Thu, 3, { id: "english-a" }],
  ["English B", "総合英語B", "dunlin", "cs1b", "year", Thu, 2, { id: "english-b" }],
  ["Programming I", "プログラミング演習Ⅰ", "kestrel lark", "cs1", "spring", Tue, 3, computers],
  ["Programming II", "プログラミング演習Ⅱ", "kestrel lark", "cs1", "autumn", Tue, 3, computers],
  ["Computer Systems", "計算機概論", "heron", "cs1", "spring", Mon, 3],
  ["Discrete Mathematics", "離散数学", "plover", "cs1", "autumn", Wed, 2],
  ["Logic Circuits", "論理回路", "puffin", "cs1", "autumn", Fri, 2],
  ["Information Ethics", "情報倫理", "teal", "cs1", "spring", Fri, 2],
  ["Data Literacy", "データリテラシー", "avocet", "cs1", "spring", Thu, 2],
  ["Technical Writing", "文章表現法", "teal", "cs1", "autumn", Fri, 3],
  ["Mathematics Workshop", "数学演習", "petrel", "cs1", "year", Fri, 4],
  ["Sports Science", "健康・スポーツ", "tern", "cs1", "year", Mon, 4, { needsRoom: false }],

  ["Algorithms", "アルゴリズム論", "plover", "cs2", "spring", Tue, 2, twice(Thu, 2)],
  ["Automata", "オートマトン", "plover", "cs2", "autumn", Tue, 2],
  ["Computer Architecture", "計算機アーキテクチャ", "puffin", "cs2", "spring", Tue, 2],
  ["Operating Systems", "オペレーティングシステム", "heron", "cs2", "autumn", Tue, 2, twice(Thu, 2)],
  ["Databases", "データベース", "wren", "cs2", "spring", Wed, 2],
  ["Computer Networks", "情報ネットワーク", "lark", "cs2", "autumn", Wed, 2],
  ["Probability", "確率論", "osprey", "cs2 env2", "spring", Wed, 3],
  ["Statistics", "統計学", "avocet", "cs2 env2", "autumn", Wed, 3],
  ["Systems Lab", "情報工学実験", "kestrel puffin", "cs2", "year", Tue, 3, computers],
  ["Numerical Analysis", "数値解析", "petrel", "cs2", "autumn", Mon, 2],
  ["Information Theory", "情報理論", "lark", "cs2", "spring", Mon, 2],
  ["Academic English", "学術英語", "siskin", "cs2", "year", Thu, 3],

  ["Machine Learning", "機械学習", "avocet", "cs3", "spring", Tue, 2, twice(Thu, 2)],
  ["Compilers", "コンパイラ", "wren", "cs3", "spring", Wed, 2],
  ["Software Engineering", "ソフトウェア工学", "wren", "cs3", "autumn", Tue, 2],
  ["Information Security", "情報セキュリティ", "lark", "cs3", "autumn", Wed, 2],
  ["Computer Graphics", "画像情報処理", "kestrel", "cs3", "spring", Mon, 3],
  ["Evolutionary Computation", "進化計算", "plover", "cs3", "autumn", Thu, 3],
  ["Distributed Systems", "分散システム", "heron", "cs3", "spring", Thu, 3],
  ["Team Project", "プロジェクト演習", "wren heron", "cs3", "year", Tue, 3, computers],
  ["Engineering Ethics", "技術者倫理", "teal", "cs3 env3", "autumn", Thu, 2],
  ["Internship", "インターンシップ", "heron", "cs3 env3", "spring", Mon, 1, { meetings: 0 }],

  ["General Chemistry", "基礎化学", "ibis", "env1", "spring", Tue, 2],
  ["General Biology", "基礎生物学", "oriole", "env1", "autumn", Wed, 2],
  ["Earth Science", "地球科学概論", "curlew", "env1", "spring", Thu, 3],
  ["Environment and Society", "環境と社会", "linnet", "env1", "autumn", Tue, 3],
  ["Basic Science Lab", "基礎科学実験", "ibis oriole", "env1", "year", Thu, 3, laboratory],
  ["English C", "総合英語C", "dunlin", "env1", "year", Tue, 3],

  ["Ecology", "生態学", "oriole", "env2", "spring", Tue, 2, twice(Thu, 2)],
  ["Analytical Chemistry", "分析化学", "ibis", "env2", "autumn", Tue, 2],
  ["Meteorology", "気象学", "egret", "env2", "spring", Wed, 2],
  ["Hydrology", "水文学", "curlew", "env2", "autumn", Wed, 2],
  ["Soil Science", "土壌学", "curlew", "env2", "spring", Mon, 2],
  ["Microbiology", "微生物学", "linnet", "env2", "autumn", Thu, 2],
  ["Environmental Analysis Lab", "環境分析実験", "linnet egret", "env2", "year", Thu, 3, laboratory],
  ["Geographic Information", "地理情報演習", "curlew", "env2", "autumn", Fri, 3, computers],

  ["Climate Change", "気候変動論", "egret", "env3", "spring", Tue, 2],
  ["Conservation Biology", "保全生物学", "oriole", "env3", "autumn", Tue, 2],
  ["Environmental Law", "環境法", "teal", "env3", "spring", Wed, 2],
  ["Oceanography", "海洋学", "tern", "env3", "spring", Thu, 2],
  ["Remote Sensing", "リモートセンシング", "egret", "env3", "autumn", Wed, 2],
  ["Impact Assessment", "環境影響評価", "linnet", "env3", "spring", Tue, 3],
  ["Field Methods", "野外調査実習", "oriole curlew", "env3", "year", Thu, 3, laboratory],
  ["Scientific English", "科学英語", "siskin", "env3", "year", Tue, 3],
];
