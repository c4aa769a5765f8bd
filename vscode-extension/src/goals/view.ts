import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { Documents } from '../documents';
import type { Holes } from '../holes';
import { Latest } from '../latest';
import type { Server } from '../server';
import { setting } from '../settings';
import type { Page, PageEvent } from './model';
import { pageAt } from './page';

/** How long the last page stands while the next one waits for the checker. */
const staleMilliseconds = 500;

/** The panel beside the editor that follows the cursor. */
export class GoalView implements vscode.Disposable {
  private readonly refresh = new Latest(30, (token) => this.render(token));
  private readonly subscriptions: vscode.Disposable;
  private panel: vscode.WebviewPanel | undefined;
  private hasBeenOpen = false;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: Server,
    private readonly documents: Documents,
    private readonly holes: Holes,
  ) {
    const { schedule } = this.refresh;
    this.subscriptions = vscode.Disposable.from(
      this.refresh,
      documents.onDidChangeEditor(() => this.follow()),
      server.onDidChangeState(schedule),
      holes.onDidChange(schedule),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => textEditor === documents.editor && schedule()),
      vscode.languages.onDidChangeDiagnostics(
        ({ uris }) => uris.map(String).includes(String(documents.editor?.document.uri)) && schedule(),
      ),
      vscode.commands.registerCommand('tinylean.toggleGoals', () => (this.panel?.visible ? this.close() : this.open(true))),
      vscode.commands.registerCommand('tinylean.focusGoals', () => this.open(false)),
    );
    this.follow();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.close();
  }

  private follow(): void {
    if (this.documents.editor && !this.hasBeenOpen && setting('goalView.autoOpen')) {
      this.open(true);
    }
    this.refresh.schedule();
  }

  private open(preserveFocus: boolean): void {
    if (this.panel) {
      this.panel.reveal(undefined, preserveFocus);
      return;
    }
    const panel = vscode.window.createWebviewPanel(
      'tinylean.goals',
      'Goals',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus },
      { enableScripts: true, localResourceRoots: [this.file('dist'), this.file('media')] },
    );
    panel.iconPath = this.file('media/turnstile.svg');
    panel.webview.html = this.html(panel.webview);
    panel.webview.onDidReceiveMessage((event: PageEvent) => this.handle(event));
    panel.onDidDispose(() => (this.panel = undefined));
    this.panel = panel;
    this.hasBeenOpen = true;
  }

  private close(): void {
    this.panel?.dispose();
  }

  private async handle(event: PageEvent): Promise<void> {
    const { editor } = this.documents;
    const hole = event.kind === 'reveal' ? this.holes.list?.[event.hole] : undefined;
    if (event.kind === 'ready') {
      this.refresh.schedule();
    } else if (hole) {
      await this.holes.reveal(hole);
    } else if (editor) {
      await vscode.window.showTextDocument(editor.document, editor.viewColumn);
    }
  }

  private async render(token: vscode.CancellationToken): Promise<void> {
    const show = (page: Page) => token.isCancellationRequested || this.panel?.webview.postMessage(page);
    if (this.panel?.visible) {
      const overdue = setTimeout(() => void show({ heading: 'Checking…' }), staleMilliseconds);
      await show(await this.page(token).finally(() => clearTimeout(overdue)));
    }
  }

  private async page(token: vscode.CancellationToken): Promise<Page> {
    const { editor } = this.documents;
    if (!editor) {
      return { heading: 'Open a TinyLean file to see its goals.' };
    }
    if (this.server.state !== 'running') {
      return {
        heading: this.server.state === 'starting' ? 'Starting…' : 'The server has stopped. Run “TinyLean: Restart Server”.',
      };
    }
    return pageAt(editor, this.server, this.holes.list ?? [], token);
  }

  private file(name: string): vscode.Uri {
    return vscode.Uri.joinPath(this.extension, name);
  }

  private html(webview: vscode.Webview): string {
    const nonce = randomUUID();
    const address = (name: string) => webview.asWebviewUri(this.file(name)).toString();
    return `<!DOCTYPE html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <meta http-equiv="Content-Security-Policy"
                content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
          <link rel="stylesheet" href="${address('media/goals.css')}">
          <title>Goals</title>
        </head>
        <body><script nonce="${nonce}" src="${address('dist/webview.js')}"></script></body>
      </html>`;
  }
}
