// Files as editors really save them. The encoding is told from the bytes, so that it can be written back unchanged.

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  byteOrderMark: boolean;
}

/** Windows-1252 differs from the first 256 code points of Unicode only in the bytes 0x80 to 0x9F. */
const WINDOWS_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_CHARACTERS = Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x80 && byte < 0xa0 ? WINDOWS_HIGH[byte - 0x80] : String.fromCharCode(byte),
);

/** The text of a file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const { name } = detectEncoding(bytes);
  if (name === 'utf-16be') return new TextDecoder('utf-16le').decode(swapPairs(bytes));
  if (name !== 'windows-1252') return new TextDecoder(name).decode(bytes);
  // Some versions of Node read this encoding as Latin-1, which turns quotes and dashes into control characters.
  return Array.from(bytes, (byte) => WINDOWS_CHARACTERS[byte]).join('');
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { name: 'utf-16le', byteOrderMark: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { name: 'utf-16be', byteOrderMark: true };
  // A model starts with a keyword, a comment or a blank, which in UTF-16 is one byte beside a zero.
  if (bytes[0] > 0 && bytes[1] === 0) return { name: 'utf-16le', byteOrderMark: false };
  if (bytes[0] === 0 && bytes[1] > 0) return { name: 'utf-16be', byteOrderMark: false };
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { name: 'utf-8', byteOrderMark: true };
  return { name: isUtf8(bytes) ? 'utf-8' : 'windows-1252', byteOrderMark: false };
}

/** The inverse of `decodeText`. Throws if the encoding cannot hold the text. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding): Uint8Array {
  if (name === 'windows-1252') return Uint8Array.from(text, windowsByte);
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  const bytes = new DataView(new ArrayBuffer(2 * marked.length));
  for (let i = 0; i < marked.length; i++) bytes.setUint16(2 * i, marked.charCodeAt(i), name === 'utf-16le');
  return new Uint8Array(bytes.buffer);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function swapPairs(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(bytes, (byte, i) => bytes[i ^ 1] ?? byte);
}

function windowsByte(character: string): number {
  const byte = WINDOWS_CHARACTERS.indexOf(character);
  if (byte < 0) throw new RangeError(`Windows-1252 cannot hold the character ${character}.`);
  return byte;
}
