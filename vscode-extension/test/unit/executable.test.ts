import assert from 'node:assert/strict';
import * as path from 'node:path';
import { test } from 'node:test';
import { findServer } from '../../src/executable';

test('a relative path starts at the workspace', async () => {
  const { dir, base } = path.parse(process.execPath);
  assert.equal(await findServer(`./${base}`, '', dir), process.execPath);
});

test('a wrong setting is named', () =>
  assert.rejects(findServer('./missing', '', __dirname), /missing does not exist\. Correct the setting tinylean\.server\.path/));

test('an extension without a server says which build to install', () =>
  assert.rejects(findServer('', __dirname, undefined), new RegExp(`Install the build of the extension for ${process.platform}`)));
