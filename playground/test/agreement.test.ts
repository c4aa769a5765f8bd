// The server in the browser is trimmed and interpreted, and has one small stack. It must still say what the desktop's does.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { after, before, test } from 'node:test';
import type { Page } from 'playwright-core';
import { createProtocolConnection, type Diagnostic } from 'vscode-languageserver-protocol/node';
import type {} from './client';
import { repository, Site } from './site';

const tinylean = path.join(repository, 'artifacts/bin/TinyLean.Cli/release/tinylean.dll');
const hello = { capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } };

let site: Site;
let page: Page;
let greeting: unknown;

before(async () => {
  site = await Site.start();
  page = await site.bareClient();
  greeting = await request('initialize', hello);
});

after(() => site.stop());

function request(method: string, params: unknown): Promise<unknown> {
  return page.evaluate((sent) => client.request(sent.method, sent.params), { method, params });
}

function check(uri: string, text: string): Promise<Diagnostic[]> {
  return page.evaluate(
    async (textDocument) => {
      client.notify('textDocument/didOpen', { textDocument });
      await client.request('textDocument/waitForDiagnostics', textDocument);
      return client.published.get(textDocument.uri)?.diagnostics ?? [];
    },
    { uri, text, version: 1 },
  );
}

test('the examples and the manual give the same diagnostics as on the command line', async (context) => {
  const inFolder = (folder: string) => readdirSync(path.join(repository, folder)).map((name) => `${folder}/${name}`);
  const files = ['README.md', ...inFolder('examples'), ...inFolder('docs')].filter((name) => /\.(lean|md)$/.test(name));
  const { stdout } = spawnSync('dotnet', [tinylean, 'check', '--format', 'json', ...files], {
    cwd: repository,
    encoding: 'utf8',
  });
  const findings = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Record<'file' | 'line' | 'severity' | 'code' | 'message', string>);
  assert.ok(findings.length > files.length, stdout);
  for (const file of files) {
    await context.test(file, async () => {
      const diagnostics = await check(`file:///${file}`, readFileSync(path.join(repository, file), 'utf8'));
      // Only editors are told of unused names, and they show the hint about universes on hover alone.
      const expected = findings.filter(
        (found) => found.file === file && !(found.severity === 'hint' && found.code === 'universe'),
      );
      assert.deepEqual(
        diagnostics.filter(({ tags }) => !tags).map(({ range, code, message }) => [range.start.line + 1, code, message]),
        expected.map(({ line, code, message }) => [line, code, message]),
      );
    });
  }
});

test('every request gets the same answer as from the desktop server', async (context) => {
  const process = spawn('dotnet', [tinylean, 'lsp']);
  context.after(() => process.kill());
  const desktop = createProtocolConnection(process.stdout, process.stdin);
  desktop.listen();
  const { capabilities } = await desktop.sendRequest<{ capabilities: object }>('initialize', hello);
  assert.deepEqual({ ...(greeting as { capabilities: object }).capabilities, experimental: {} }, capabilities);

  const uri = 'untitled:Sample';
  const text = `/-- A *pair*. -/
structure Point where
  x : Nat
def shift (point : Point) (by' : Nat) := { point with x := point.x + by' }
theorem shift_zero (point : Point) : shift point 0 = point := by
  simp [shift]
def  moved (point : Point) : Point := shift point _
def typo : Point := shfit ⟨1⟩ 2
`;
  await check(uri, text);
  await desktop.sendNotification('textDocument/didOpen', { textDocument: { uri, version: 1, text } });
  const at = (line: number, character: number) => ({ position: { line, character }, positions: [{ line, character }] });
  const over = (line: number, character: number) => ({ range: { start: { line, character }, end: { line: 8, character: 0 } } });
  const on = (line: number, character: number) => ({ range: { start: { line, character }, end: { line, character } } });
  const requests: [string, object][] = [
    ['$/lean/plainGoal', at(5, 2)],
    ['$/lean/plainTermGoal', at(6, 50)],
    ['$/tinylean/holes', {}],
    ['$/tinylean/proofState', at(5, 2)],
    ['textDocument/codeAction', on(6, 50)],
    ['textDocument/codeAction', on(7, 22)],
    ['textDocument/completion', at(3, 66)],
    ['textDocument/definition', at(6, 40)],
    ['textDocument/documentHighlight', at(6, 40)],
    ['textDocument/documentSymbol', {}],
    ['textDocument/foldingRange', {}],
    ['textDocument/formatting', { options: { tabSize: 2, insertSpaces: true } }],
    ['textDocument/hover', at(3, 20)],
    ['textDocument/inlayHint', over(0, 0)],
    ['textDocument/prepareRename', at(3, 12)],
    ['textDocument/references', { ...at(3, 12), context: { includeDeclaration: true } }],
    ['textDocument/rename', { ...at(3, 12), newName: 'place' }],
    ['textDocument/selectionRange', at(6, 40)],
    ['textDocument/semanticTokens/full', {}],
    ['textDocument/signatureHelp', at(6, 44)],
    ['textDocument/typeDefinition', at(3, 12)],
    ['workspace/symbol', { query: 'shift_zero' }],
  ];
  for (const [method, more] of requests) {
    const params = { textDocument: { uri }, ...more };
    const expected = await desktop.sendRequest(method, params);
    assert.ok(JSON.stringify(expected).length > 20, `${method} has an answer.`);
    assert.deepEqual(await request(method, params), expected, method);
  }
});

test('a lakefile and an import are read from the copies of files', async () => {
  const files = Object.entries({
    'lakefile.toml': 'name = "course"\n[[lean_lib]]\nname = "Base"\nsrcDir = "library"\n',
    'library/Base.lean': 'def answer := 42',
  }).map(([name, text]) => ({ uri: `vscode-vfs://github/course/${name}`, content: btoa(text) }));
  await page.evaluate((copies) => client.notify('$/tinylean/files', { files: copies }), files);
  const diagnostics = await check('vscode-vfs://github/course/Main.lean', 'import Base\n#eval answer');
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    ['42'],
  );
});

test('a theorem of the prelude is printed without its proof', async () => {
  const [printed] = await check('untitled:Print', '#print Nat.add_comm');
  assert.match(printed?.message as string, /theorem Nat.add_comm .* :=\s⋯$/s);
});

test('deep recursion and deep nesting reach a limit, and the rest of the file is checked', async () => {
  const text = `def count : Nat → Nat
  | 0 => 0
  | n + 1 => count n + 1
example : count 5000 = 5000 := rfl
def nested := ${'('.repeat(5000)}1${')'.repeat(5000)}
#eval count 10000`;
  const diagnostics = await check('untitled:Deep', text);
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    ['limit', 'limit', 'output'],
  );
});
