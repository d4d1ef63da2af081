// A worker has no files, so the language server asks the extension for them.

export interface Kind {
  isFile: boolean;
  isDirectory: boolean;
}

/** Each request takes a URI. */
export interface DiskAnswers {
  'pbm/stat': Kind;
  'pbm/readDirectory': [name: string, kind: Kind][];
  'pbm/readBinary': Uint8Array;
}

/** A failure is sent as a value, because the protocol's own errors have no room for Node's `code`. */
export type Reply<T> = { answer: T } | { message: string; code?: string };
