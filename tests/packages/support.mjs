import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** An empty folder that lasts as long as the test. */
export function emptyFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), 'tinylean test '));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command that must end with the given status, and gives its standard output. */
export function run(folder, [command, ...rest], { status = 0, env = {} } = {}) {
  // The variable would make a test runner inside the command report to this one rather than print.
  const environment = { ...process.env, NODE_TEST_CONTEXT: undefined, ...env };
  const result = spawnSync(command, rest, { cwd: folder, env: environment, encoding: 'utf8' });
  assert.equal(result.status, status, `${command} ${rest.join(' ')}\n${result.error ?? ''}${result.stdout}${result.stderr}`);
  return result.stdout;
}
