// ANSI text in an unknown code page. Each byte over 127 is read as a stand-in that is one column
// wide, has no letter case and is no white space, so that formatting cannot change it.

/** From here up, bytes are letters in the Windows code pages. */
export const FIRST_LETTER_BYTE = 0xc0;
/** Canadian syllabics stand in for those, and Braille patterns for the rest. */
const LETTERS = 0x1400;
const SYMBOLS = 0x2800;

export const STAND_IN = /[\u14c0-\u14ff\u2880-\u28bf]/;

export function decodeSingleByte(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\xff]/g, (character) => {
    const byte = character.charCodeAt(0);
    return String.fromCharCode((byte >= FIRST_LETTER_BYTE ? LETTERS : SYMBOLS) + byte);
  });
}

/** Node's `latin1` keeps each character's low byte. */
export function encodeSingleByte(text: string): Buffer {
  return Buffer.from(text, "latin1");
}
