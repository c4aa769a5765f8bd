// usage: node out/bench.js download | start | typing LINE CHARACTER
// Takes one measurement of the built playground for the benchmark, and prints it: bytes, or else seconds.
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { gzipSync } from 'node:zlib';
import type {} from './client';
import { repository, Site } from './site';

const keystrokes = { all: 100, toWarmUp: 20 };

void main(process.argv.slice(2));

async function main([measurement, line, character]: string[]): Promise<void> {
  const site = await Site.start();
  try {
    const position = { line: Number(line), character: Number(character) };
    console.log(
      measurement === 'typing' ? await typing(site, position) : (await visit(site))[measurement as 'download' | 'start'],
    );
  } finally {
    await site.stop();
  }
}

/** A first visit, from asking for the page to seeing its goal. Text counts as gzipped, as web servers send it. */
async function visit(site: Site): Promise<{ download: number; start: number }> {
  const page = await site.visitor();
  const fetched: string[] = [];
  page.on(
    'request',
    (request) => request.url().startsWith(site.address) && fetched.push(request.url().slice(site.address.length)),
  );
  await page.goto(site.address, { waitUntil: 'commit' });
  const shown = await page.waitForFunction(() => document.querySelector('#goals .target') && performance.now());
  const download = fetched.reduce((sum, name) => sum + sentSize(name || 'index.html'), 0);
  return { download, start: Number(await shown.jsonValue()) / 1000 };
}

function sentSize(name: string): number {
  const bytes = readFileSync(path.join(repository, 'artifacts/web/playground', name));
  return (/\.(css|html|js)$/.test(name) ? gzipSync(bytes) : bytes).length;
}

/** Misspells a name in the tour and mends it, as the desktop's benchmark does, and gives the median keystroke. */
async function typing(site: Site, position: { line: number; character: number }): Promise<number> {
  const page = await site.bareClient();
  const tour = readFileSync(path.join(repository, 'examples/tour.md'), 'utf8');
  const times = await page.evaluate(
    async ({ text, start, count }) => {
      const textDocument = { uri: 'file:///tour.md', version: 1 };
      const replace = async (length: number, inserted: string) => {
        textDocument.version++;
        const range = { start, end: { ...start, character: start.character + length } };
        client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text: inserted }] });
        await client.request('textDocument/waitForDiagnostics', textDocument);
        if (client.published.get(textDocument.uri)?.diagnostics.some(({ severity }) => severity === 1) !== (inserted !== '')) {
          throw new Error(`Version ${textDocument.version} has the wrong errors.`);
        }
      };
      await client.request('initialize', { capabilities: {} });
      client.notify('textDocument/didOpen', { textDocument: { ...textDocument, text } });
      const pairs: number[] = [];
      while (pairs.length < count) {
        const before = performance.now();
        await replace(0, 'q');
        await replace(1, '');
        pairs.push(performance.now() - before);
      }
      return pairs;
    },
    { text: tour, start: position, count: keystrokes.all },
  );
  const sorted = times.slice(keystrokes.toWarmUp).sort((first, second) => first - second);
  return (sorted[sorted.length >> 1] ?? NaN) / 2 / 1000;
}
