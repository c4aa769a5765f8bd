// usage: node build.mjs [--tests | --serve [PORT]]
// Bundles the playground around the packed server in artifacts/web, bundles its tests into out/, or serves it on loopback.
import { log } from 'node:console';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { build, context } from 'esbuild';
import { noticesFor } from '../vscode-extension/notices.mjs';

const site = '../artifacts/web/playground';
const [mode, port = '8000'] = argv.slice(2);

if (mode === '--serve') {
  const served = await (await context({})).serve({ servedir: site, host: '127.0.0.1', port: Number(port) });
  log(`The playground is at http://127.0.0.1:${served.port}/ until you press Ctrl+C.`);
} else if (mode === '--tests') {
  rmSync('out', { recursive: true, force: true });
  const common = { bundle: true, outdir: 'out', logLevel: 'warning' };
  await build({ ...common, entryPoints: ['test/*.test.ts', 'test/bench.ts'], platform: 'node', packages: 'external' });
  await build({ ...common, entryPoints: ['test/client.ts'] });
} else {
  rmSync(site, { recursive: true, force: true });
  const examples = Object.fromEntries(
    readdirSync('../examples').map((name) => [name, readFileSync(`../examples/${name}`, 'utf8')]),
  );
  const page = await build({
    entryPoints: ['src/main.ts', 'src/style.css'],
    outdir: site,
    bundle: true,
    minify: true,
    metafile: true,
    logLevel: 'warning',
    target: 'es2022',
    define: { EXAMPLES: JSON.stringify(examples) },
  });
  writeFileSync(`${site}/third-party-notices.txt`, noticesFor(page));
  cpSync('src/index.html', `${site}/index.html`);
  cpSync('../vscode-extension/media/icon.png', `${site}/icon.png`);
  cpSync('../artifacts/web/server', `${site}/server`, { recursive: true });
}
