// What a page and the server's worker say to each other. The page's first message is the archive, as a Blob.
// After that, a string in either direction is a message of the Language Server Protocol.

export type Report = { kind: 'alive' } | { kind: 'log'; text: string } | { kind: 'died'; reason: string };

/** How often a worker that is not stuck says so. */
export const heartbeatMilliseconds = 1000;

/** A request, a notification or a response. */
export interface Message {
  id?: number | string | null;
  method?: string;
  params?: unknown;
}

/** The notification that gives the server copies of files, since it can read none. Its parameter is `files`. */
export const filesMethod = '$/tinylean/files';

export interface FileCopy {
  uri: string;
  /** In Base64. Null if the file is gone. */
  content: string | null;
}

export function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
