import assert from 'node:assert/strict';
import { test } from 'node:test';
import { endsInLeanBlock, hasLeanBlock } from '../../src/markdown';

test('only blocks tagged lean or tinylean are code', () => {
  assert.deepEqual(['```lean\n', '~~~ tinylean', '```lean4\n', 'lean'].map(hasLeanBlock), [true, true, false, false]);
});

test('a block is open until its own fence closes it', () => {
  const open = ['```lean\n', '- ~~~lean\r\n  ```\r\n', '````lean\n```\n', '```sh\n```\n> ```tinylean\n'];
  const closed = ['```lean\n```\n', '````md\n```lean\n', '```lean4\n', '```lean``` in prose\n'];
  assert.deepEqual([...open, ...closed].filter(endsInLeanBlock), open);
});
