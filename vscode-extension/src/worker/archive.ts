import { XzReadableStream } from 'xz-decompress';

/**
 * Reads the server's files. They come compressed with xz, which is a quarter smaller than gzip, whatever serves them. Inside is a
 * line of JSON that gives each file's name and length, and then the files.
 */
export async function unpack(archive: Blob): Promise<Map<string, Uint8Array<ArrayBuffer>>> {
  const bytes = new Uint8Array(await new Response(new XzReadableStream(archive.stream())).arrayBuffer());
  let offset = bytes.indexOf('\n'.charCodeAt(0)) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset))) as [string, number][];
  return new Map(index.map(([name, length]) => [name, bytes.subarray(offset, (offset += length))]));
}
