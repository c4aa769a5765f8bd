// usage: node build-web.mjs FRAMEWORK OUTPUT
// Packs the published TinyLean.Browser into OUTPUT/server, and lays out the built extension with it in OUTPUT/extension.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Buffer } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { argv } from 'node:process';
import { build } from 'esbuild';

const [framework, output] = argv.slice(2);
await packServer(emptied(`${output}/server`));
layOutExtension(emptied(`${output}/extension`));

async function packServer(folder) {
  await build({
    entryPoints: ['src/worker/main.ts'],
    outfile: `${folder}/worker.js`,
    bundle: true,
    minify: true,
    logLevel: 'warning',
    nodePaths: [framework],
    target: 'es2022',
    // The runtime's scripts use these only under Node, and their own address only for files that the worker supplies.
    external: ['fs', 'module', 'path', 'process', 'url'],
    define: { 'import.meta.url': '"file:///"' },
  });

  // The format is described in src/worker/archive.ts.
  const names = readdirSync(framework).filter((name) => /\.(dll|wasm)$/.test(name));
  const files = names.map((name) => readFileSync(`${framework}/${name}`));
  const index = JSON.stringify(names.map((name, place) => [name, files[place].length]));
  const input = Buffer.concat([Buffer.from(`${index}\n`), ...files]);
  writeFileSync(
    `${folder}/server.bin`,
    execFileSync('xz', ['--check=none', '--lzma2=preset=6,pb=0'], { input, maxBuffer: input.length }),
  );
}

/** With no `main`, VS Code runs the extension in a web worker even where it has Node. */
function layOutExtension(folder) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  manifest.files.forEach((name) => cpSync(name, `${folder}/${name}`, { recursive: true }));
  rmSync(`${folder}/${manifest.main}`);
  cpSync(`${output}/server`, `${folder}/dist/server`, { recursive: true });
  const capabilities = { ...manifest.capabilities, virtualWorkspaces: true };
  writeFileSync(
    `${folder}/package.json`,
    JSON.stringify({ ...manifest, capabilities, main: undefined, extensionKind: undefined }),
  );
}

function emptied(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}
