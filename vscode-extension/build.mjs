// Bundles the extension into dist/, with the files that it shares with the rest of the project, or its tests into out/.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { build } from 'esbuild';
import { noticesFor } from './notices.mjs';

const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

if (argv.includes('--tests')) {
  rmSync('out', { recursive: true, force: true });
  await build({ ...node, entryPoints: ['./test/**/*.test.ts'], outbase: 'test', outdir: 'out', packages: 'external' });
} else {
  rmSync('dist', { recursive: true, force: true });
  const extension = { external: ['vscode'], format: 'cjs', minify: true, metafile: true };
  const results = await Promise.all([
    build({ ...node, ...extension, entryPoints: ['src/desktop.ts'], outfile: 'dist/extension.js' }),
    build({ ...extension, entryPoints: ['src/web/main.ts'], outfile: 'dist/web.js', bundle: true, logLevel: 'warning' }),
  ]);
  await build({ entryPoints: ['src/webview/main.ts'], outfile: 'dist/webview.js', bundle: true, logLevel: 'warning' });
  writeFileSync('dist/third-party-notices.txt', noticesFor(...results));
  cpSync('../grammars', 'dist/grammars', { recursive: true });
  cpSync('../examples/tour.md', 'dist/tour.md');
  cpSync('../LICENSE', 'LICENSE');
}
