import { describe, expect, test } from 'vitest';
import { decodeText, detectEncoding, encodeText } from '../../src/language/text/decode.js';

const text = 'model “Viga – 1”\r\nconcrete Betão { fck = 40 MPa } // 140 mm²\r\n';
const windows = Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('–', '\x96'), 'latin1');

describe.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', Buffer.from(text, 'utf16le')],
  ['UTF-16 LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(text, 'utf16le').swap16()],
  ['UTF-16 BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', windows],
])('%s', (_, bytes) => {
  test('reads as the clean text', () => expect(decodeText(bytes)).toBe(text));
  test('is written back unchanged', () => expect([...encodeText(text, detectEncoding(bytes))]).toEqual([...bytes]));
});

test('unmarked UTF-16 is known under a long comment in another script', () => {
  const commented = `// ${'预应力混凝土一梁'.repeat(5)}\nlet L = 12 m\n`;
  expect(decodeText(Buffer.from(commented, 'utf16le'))).toBe(commented);
});

test('a stray zero byte does not make a file UTF-16', () => {
  const stray = `${'let a = 1\n'.repeat(8)}\0`;
  expect(decodeText(Buffer.from(stray))).toBe(stray);
});

test('an empty file is empty text', () => expect(decodeText(new Uint8Array())).toBe(''));

test('a character that Windows-1252 lacks is refused, not replaced', () => {
  expect(() => encodeText('φ', { name: 'windows-1252', byteOrderMark: false })).toThrow('φ');
});
