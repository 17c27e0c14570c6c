/** What was typed in a field: a number where it reads as one, nothing if blank, or else the text, to be refused. */
export function typed(text: string | undefined): number | string | undefined {
  const plain = text
    ?.normalize("NFKC")
    .trim()
    .replace(/^[−ー]/, "-");
  if (!plain) return undefined;
  // "0,975" is a decimal to many people, so it is never taken for thousands.
  const digits = /^[1-9]\d{0,2}(,\d{3})+$/.test(plain) ? plain.replaceAll(",", "") : plain;
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) && Number.isFinite(Number(digits));
  return isNumber ? Number(digits) : plain;
}
