import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { test } from 'node:test';
import { artifact, fromScripts } from './artifacts';

/** Prints the first diagnostic, then the window that the documented key for hover opens. */
const session = `
  vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
  for _, found in ipairs(vim.diagnostic.get(0)) do io.stdout:write(found.lnum + 1, ': ', found.code or '', '\\n') end
  vim.cmd('normal 2G$K')
  vim.wait(30000, function() return #vim.api.nvim_list_wins() > 1 end)
  local popup = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
  io.stdout:write(table.concat(vim.api.nvim_buf_get_lines(popup, 0, -1, false), '\\n'))
`;

test('Neovim, set up as documented, shows a diagnostic and a hover', (context) => {
  const home = mkdtempSync(path.join(tmpdir(), 'tinylean-neovim-'));
  context.after(() => rmSync(home, { recursive: true, force: true }));
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync('../docs/editors.md', 'utf8')) ?? [];
  writeFileSync(path.join(home, 'init.lua'), setUp ?? assert.fail('The manual has no Lua block.'));
  writeFileSync(path.join(home, 'session.lua'), session);
  writeFileSync(path.join(home, 'a+b.lean'), 'def wrong : Nat := true\ndef same (count : Nat) : Nat := count\n');

  const binaries = artifact('binaries', fromScripts('TINYLEAN_RUNTIME'));
  const output = execFileSync(
    'nvim',
    ['--headless', '-n', '-u', 'init.lua', 'a+b.lean', '-c', 'luafile session.lua', '-c', 'qall!'],
    {
      cwd: home,
      env: { HOME: home, PATH: `${binaries}${path.delimiter}${process.env.PATH ?? ''}` },
      encoding: 'utf8',
      timeout: 90_000,
    },
  );

  assert.match(output, /^1: type-mismatch\n[^]*count : Nat/);
});
