/**
 * The length and then the bytes, four to five characters, from "(" to "}" without the backslash.
 * In base64 the page would not fit in its size.
 */
export function toBase85(bytes) {
  const words = Buffer.alloc(4 + Math.ceil(bytes.length / 4) * 4);
  words.writeUInt32BE(bytes.length);
  words.set(bytes, 4);
  const text = Buffer.alloc((words.length / 4) * 5);
  for (let index = 0; index < text.length; index++) {
    const digit = Math.floor(words.readUInt32BE(Math.floor(index / 5) * 4) / 85 ** (4 - (index % 5))) % 85;
    text[index] = digit + (digit < 52 ? 40 : 41);
  }
  return text;
}
