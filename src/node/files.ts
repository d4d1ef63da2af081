// Reading models from disk, for the command line and the extension.
import { createReadStream } from 'node:fs';
import { decodeText } from '../language/text/decode.js';

/** Well past the language's limit in any encoding. A larger file is not worth reading to its end. */
const MOST_BYTES = 16 * 2 ** 20;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(path, { end: MOST_BYTES })) chunks.push(chunk as Buffer);
  const bytes = Buffer.concat(chunks);
  if (bytes.length > MOST_BYTES)
    throw Object.assign(new Error('it is past the limit of 5 MB of text'), { code: 'EFBIG' });
  return bytes;
}

export async function readText(path: string): Promise<string> {
  return decodeText(await readBytes(path));
}

/** Why a file could not be read or written, as the end of a sentence. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}
