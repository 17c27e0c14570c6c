// Workbooks for the benchmarks, written part by part so that they can be as odd as a benchmark needs.

import { crc32, deflateRawSync } from "node:zlib";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function zip(entries) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  for (const [path, text] of Object.entries(entries)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(content, { level: 1 });
    const deflated = Buffer.from([20, 0, 0, 0, 8, 0, 0, 0, 33, 0]);
    const common = [deflated, words(crc32(content), packed.length, content.length, name.length)];
    const body = Buffer.concat([words(0x04034b50), ...common, name, packed]);
    directory.push(words(0x02014b50), Buffer.from([20, 0]), ...common, Buffer.alloc(10), words(offset), name);
    bodies.push(body);
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const end = [words(0x06054b50, 0, bodies.length * 0x10001, listing.length, offset), Buffer.alloc(2)];
  return Buffer.concat([...bodies, listing, ...end]);
}

/** An xlsx file whose every sheet is this `<sheetData>`. */
export function workbook(sheetData, sheets = 1) {
  const related = (type, target) =>
    `<Relationships><Relationship Id="r" Type="${RELATIONSHIPS}/${type}" Target="${target}"/></Relationships>`;
  const names = Array.from({ length: sheets }, (_, nth) => `<sheet name="S${nth}" sheetId="${nth + 1}" r:id="r"/>`);
  return zip({
    "_rels/.rels": related("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONSHIPS}"><sheets>${names.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": related("worksheet", "worksheets/sheet.xml"),
    "xl/worksheets/sheet.xml": `<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
  });
}

export const rowOf = (cells) =>
  `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("")}</row>`;

/** A Japanese office's list of courses, with 900 teachers and 300 groups. */
export function courseList(courses) {
  const [first, second] = [
    "佐鈴高田伊渡山中小加吉松井木林斎清森池橋阿石前藤後岡長村近坂",
    "藤木橋中東辺本村林川田口上下野原崎島部谷沢井山岡内浦西北南森",
  ];
  const given = ["太郎", "花子", "一郎", "美咲", "直樹", "陽子", "大輔"];
  const teacher = (nth) => `${first[nth % 30]}${second[Math.floor(nth / 30)]} ${given[nth % 7]}`;
  const rows = Array.from({ length: courses }, (_, nth) => [
    `科目${nth}`,
    teacher(nth % 900),
    `第${nth % 75}学科${(Math.floor(nth / 75) % 4) + 1}年`,
    ["前期", "後期", "通年"][Math.floor(nth / 7) % 3],
    10 + ((nth * 37) % 140),
    `${"月火水木金"[nth % 5]}${(Math.floor(nth / 11) % 5) + 1}`,
  ]);
  return workbook([["科目名", "担当教員", "クラス", "学期", "受講者数", "希望時限"], ...rows].map(rowOf).join(""));
}
