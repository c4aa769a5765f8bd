// A share link holds its text in the fragment, which browsers never send to a server:
//   #v=1&lean=DATA  or  #v=1&markdown=DATA,  where DATA is the UTF-8 text, deflated (RFC 1951) and in Base64URL with no padding.
// Links must open in every later release, so another format takes another `v`, and this one stays.
import { base64 } from '../../vscode-extension/src/web/messages';

const mostBytes = 4 << 20;

export type Language = 'lean' | 'markdown';

export interface Shared {
  language: Language;
  text: string;
}

export async function fragmentOf({ language, text }: Shared): Promise<string> {
  const deflated = await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('deflate-raw'))).arrayBuffer();
  return `v=1&${language}=${base64(new Uint8Array(deflated)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** It rejects with a sentence for the visitor. */
export async function sharedIn(fragment: URLSearchParams): Promise<Shared> {
  if (fragment.get('v') !== '1') {
    throw new Error('This link was made by a later version of the playground.');
  }
  const language = fragment.has('markdown') ? 'markdown' : 'lean';
  try {
    const data = atob((fragment.get(language) ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const deflated = new Blob([Uint8Array.from(data, (character) => character.charCodeAt(0))]).stream();
    return {
      language,
      text: await new Response(deflated.pipeThrough(new DecompressionStream('deflate-raw')).pipeThrough(capped())).text(),
    };
  } catch (cause) {
    throw new Error(`This link is damaged, was cut short, or holds more than ${mostBytes >> 20} MB.`, { cause });
  }
}

function capped(): TransformStream<Uint8Array, Uint8Array> {
  let length = 0;
  return new TransformStream({
    transform: (chunk, output) => ((length += chunk.length) > mostBytes ? output.error(new RangeError()) : output.enqueue(chunk)),
  });
}
