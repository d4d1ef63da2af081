import { decodeText } from '../../language/text/decode.js';
import type { Platform } from '../platform.js';
import { holds, readBytes, scheme, uriAt } from './files.js';
import { languageClient } from './language-client.js';
import { solverThread } from './workers.js';

export const platform: Platform = {
  scheme,
  holds,
  uriAt,
  homeFolder: () => '/',
  readText: async (path) => decodeText(await readBytes(uriAt(path))),
  solverThread,
  languageClient,
};
