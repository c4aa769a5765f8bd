import { decompress, initSync } from 'brotli-dec-wasm/web';
import decoder from 'brotli-dec-wasm/web/bg.wasm';

/**
 * Reads the server's files. They come compressed with Brotli, so the download is small whatever serves it. The archive is a line of
 * JSON that gives each file's name and compressed length, and then the files.
 */
export function unpack(archive: Uint8Array): Map<string, Uint8Array> {
  initSync({ module: decoder });
  let offset = archive.indexOf('\n'.charCodeAt(0)) + 1;
  const index = JSON.parse(new TextDecoder().decode(archive.subarray(0, offset))) as [string, number][];
  return new Map(index.map(([name, length]) => [name, decompress(archive.subarray(offset, (offset += length)))]));
}
