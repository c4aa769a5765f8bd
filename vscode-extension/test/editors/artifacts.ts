import assert from 'node:assert/strict';
import * as path from 'node:path';

export function artifact(...parts: string[]): string {
  return path.resolve('..', 'artifacts', ...parts);
}

export function fromScripts(variable: 'TINYLEAN_CODE_SERVER' | 'TINYLEAN_RUNTIME'): string {
  return process.env[variable] ?? assert.fail(`${variable} is not set. Run these tests with scripts/test --editors.`);
}
