// Bundles the extension into dist/, with the files that it shares with the rest of the project, or its tests into out/.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { build } from 'esbuild';

const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

if (argv.includes('--tests')) {
  rmSync('out', { recursive: true, force: true });
  await build({ ...node, entryPoints: ['./test/**/*.test.ts'], outbase: 'test', outdir: 'out', packages: 'external' });
} else {
  rmSync('dist', { recursive: true, force: true });
  const { metafile } = await build({
    ...node,
    entryPoints: ['src/extension.ts'],
    outdir: 'dist',
    external: ['vscode'],
    minify: true,
    metafile: true,
  });
  await build({ entryPoints: ['src/webview/main.ts'], outfile: 'dist/webview.js', bundle: true, logLevel: 'warning' });
  writeFileSync('dist/third-party-notices.txt', noticesFor(Object.keys(metafile.inputs)));
  cpSync('../grammars', 'dist/grammars', { recursive: true });
  cpSync('../examples/tour.md', 'dist/tour.md');
  cpSync('../LICENSE', 'LICENSE');
}

function noticesFor(inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const licences = [...packages].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${name}`, 'utf8')}`),
  );
  return licences.join('\n\n');
}
