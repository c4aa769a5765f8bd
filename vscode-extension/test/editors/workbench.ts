import assert from 'node:assert/strict';
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Browser, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { artifact, fromScripts } from './artifacts';

const patience = 30_000;

const userSettings = {
  'chat.commandCenter.enabled': false,
  'editor.fontSize': 15,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 50,
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'window.autoDetectColorScheme': true,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
};

/** A real VS Code, with a fresh profile and the packaged extension, served on loopback and driven in a browser. */
export class Workbench {
  private constructor(
    private readonly home: string,
    private readonly server: ChildProcess,
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  /** @param target Which package to install: this machine's, or the one for the web. */
  static async start(files: Record<string, string>, target = fromScripts('TINYLEAN_RUNTIME')): Promise<Workbench> {
    const home = mkdtempSync(path.join(tmpdir(), 'tinylean-editor-'));
    write(path.join(home, 'profile/User/settings.json'), JSON.stringify(userSettings));
    Object.entries(files).forEach(([name, text]) => write(path.join(home, 'course', name), text));

    const browser = await chromium.launch({
      executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
      args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 600 }, deviceScaleFactor: 1.5, colorScheme: 'dark' });
    page.setDefaultTimeout(patience);
    return new Workbench(home, serve(home, target), browser, page);
  }

  get goalView(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  async load(): Promise<void> {
    let output = '';
    this.server.stdout?.on('data', (data) => (output += String(data)));
    await eventually(() => assert.match(output, /listening on http:/), 3 * patience);
    await this.page.goto(`${/http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0] ?? ''}/?folder=${path.join(this.home, 'course')}`);
    await this.page
      .getByRole('treeitem')
      .first()
      .waitFor({ timeout: 3 * patience });
  }

  async stop(): Promise<void> {
    await this.browser.close();
    if (this.server.pid !== undefined && this.server.exitCode === null) {
      process.kill(-this.server.pid, 'SIGKILL');
      await once(this.server, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  find(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async run(command: string): Promise<void> {
    await this.pick(`>${command}`, command);
  }

  /** Opens a file, with the cursor at a line and column that count from 1. */
  async open(name: string, line = 1, column = 1): Promise<void> {
    // The click takes the focus out of any frame or widget.
    await this.find('.statusbar').click({ position: { x: 600, y: 10 } });
    await this.press('Escape');
    await this.pick(`${name}:${line}:${column}`, path.basename(name));
    await this.find('.tab.active', path.basename(name)).waitFor();
    await this.find('.monaco-editor.focused').waitFor();
  }

  /** Changes a file behind the editor's back. */
  write(name: string, text: string): void {
    write(path.join(this.home, 'course', name), text);
  }

  /** Waits until the file, which is saved as it is typed, matches. */
  async expectText(name: string, expected: RegExp): Promise<void> {
    await eventually(() => assert.match(readFileSync(path.join(this.home, 'course', name), 'utf8'), expected));
  }

  /** Replaces the workspace's settings, as a user does who edits them. */
  async configure(settings: Record<string, unknown>): Promise<void> {
    await this.open('.vscode/settings.json');
    await this.press('Control+a', 'Delete');
    await this.page.keyboard.insertText(JSON.stringify(settings));
    await this.press('Control+s');
  }

  /** The process id of the language server that this workbench started. */
  serverProcess(): number {
    const processes = execFileSync('ps', ['-eo', 'pid,args'], { encoding: 'utf8' }).split('\n');
    const found = processes.find((line) => line.includes(this.home) && line.endsWith('tinylean lsp'));
    assert.ok(found, 'The server is running.');
    return parseInt(found);
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: artifact('screenshots', `${name}.png`) });
  }

  /** A web view reports a click in it late, which moves the focus and closes the picker, so that may need opening again. */
  private async pick(text: string, row: string): Promise<void> {
    const rows = this.find('.quick-input-list .monaco-list-row', row);
    await eventually(async () => {
      await this.press('F1');
      await this.find('.quick-input-box input').fill(text, { timeout: 5000 });
      await rows.waitFor({ timeout: 10_000 });
    });
    await rows.click();
  }
}

export async function eventually(check: () => unknown, milliseconds = patience): Promise<void> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      await check();
      return;
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await setTimeout(200);
    }
  }
}

/** The environment is bare, so no variable can move the address, and there is no marketplace. */
function serve(home: string, target: string): ChildProcess {
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const entry = path.join(fromScripts('TINYLEAN_CODE_SERVER'), 'out/node/entry.js');
  const command = [entry, '--user-data-dir', path.join(home, 'profile'), '--disable-telemetry', '--disable-update-check'];
  const vsix = artifact('packages', `tinylean-${target}.vsix`);
  execFileSync(process.execPath, [...command, '--install-extension', vsix], { env });
  const options = [
    '--bind-addr=127.0.0.1:0',
    '--auth=none',
    '--disable-proxy',
    '--disable-workspace-trust',
    '--disable-getting-started-override',
  ];
  return spawn(process.execPath, [...command, ...options], { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
}

function write(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
