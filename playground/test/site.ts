import { execFileSync } from 'node:child_process';
import * as path from 'node:path';
import { context, type BuildContext } from 'esbuild';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

export const repository = path.resolve(__dirname, '../..');

/** The built playground in Chromium. It is served on loopback, and not at the root, since it must work under any path. */
export class Site {
  private constructor(
    private readonly server: BuildContext,
    private readonly browser: Browser,
    readonly address: string,
  ) {}

  static async start(): Promise<Site> {
    const browser = await chromium.launch({
      executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
      args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    const server = await context({});
    const { port } = await server.serve({ servedir: path.join(repository, 'artifacts', 'web'), host: '127.0.0.1', port: 0 });
    return new Site(server, browser, `http://127.0.0.1:${port}/playground/`);
  }

  /** A blank page of a new visitor, who has nothing stored or cached. */
  async visitor(options: BrowserContextOptions = {}): Promise<Page> {
    const profile = await this.browser.newContext({ viewport: { width: 1100, height: 520 }, ...options });
    profile.setDefaultTimeout(60_000);
    return profile.newPage();
  }

  /** A page that has only the global `client`, with a server that is not yet initialized. */
  async bareClient(): Promise<Page> {
    const page = await this.visitor();
    await page.goto(`${this.address}third-party-notices.txt`);
    await page.addScriptTag({ path: path.join(__dirname, 'client.js') });
    return page;
  }

  async stop(): Promise<void> {
    await this.browser.close();
    await this.server.dispose();
  }
}
