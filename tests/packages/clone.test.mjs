import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { emptyFolder, repository, run } from './support.mjs';

test("the README's commands work in a fresh clone", (context) => {
  const folder = emptyFolder(context);
  const clone = join(folder, 'clone');
  run(folder, ['git', 'clone', '--quiet', pathToFileURL(repository).href, clone]);
  assert.match(readFileSync(join(clone, 'README.md'), 'utf8'), /^scripts\/start\b[^]*^scripts\/test\b/m);

  // A stand-in for VS Code keeps the test from installing anything into a real one.
  mkdirSync(join(folder, 'bin'));
  writeFileSync(join(folder, 'bin', 'code'), '#!/bin/sh\ntest -e "$2" && echo "code $*"\n', { mode: 0o755 });
  const started = run(clone, ['bash', 'scripts/start'], { env: { PATH: join(folder, 'bin') + delimiter + process.env.PATH } });
  assert.match(started, /^code --install-extension \S+\.vsix --force\ncode examples examples\/tour\.md$/m);

  assert.match(run(clone, ['bash', 'scripts/test']), /^[1-9]\d* passed, 0 failed\n$/m);
});
