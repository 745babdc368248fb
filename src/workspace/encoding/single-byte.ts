// ANSI text in an unknown code page. Each byte over 127 is read as a stand-in that is one column
// wide, has no letter case and is no white space, so that formatting cannot change it.

/** From here up, bytes are letters in the Windows code pages. */
export const FIRST_LETTER_BYTE = 0xc0;
/** Canadian syllabics stand in for those, and Braille patterns for the rest. */
const LETTERS = 0x1400;
const SYMBOLS = 0x2800;

export const STAND_IN = /[\u1480-\u14ff\u2880-\u28bf]/;

// A comment that starts with a letter gets a space. In Shift-JIS, GBK and Big5 a letter can start with
// any byte but those of punctuation, and more bytes over 127 follow it:
//   //创建 is B4 B4 BD A8, and //销毁 is CF FA BB D9.
// Three of one byte are a ruled line.
const DOUBLE_BYTE_WORD =
  /(?<=(?:\/\/|(?:\{|\(\*)[ \t]*))(?!(.)\1\1)[\x82-\x9f\xa4-\xbf][@-~]?[\x80-\xff]/y;

export function decodeSingleByte(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\xff]/g, (character, at: number, text: string) => {
    const byte = character.charCodeAt(0);
    DOUBLE_BYTE_WORD.lastIndex = at;
    const isLetter = byte >= FIRST_LETTER_BYTE || DOUBLE_BYTE_WORD.test(text);
    return String.fromCharCode((isLetter ? LETTERS : SYMBOLS) + byte);
  });
}

/** Node's `latin1` keeps each character's low byte. */
export function encodeSingleByte(text: string): Buffer {
  return Buffer.from(text, "latin1");
}
