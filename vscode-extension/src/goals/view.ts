import * as vscode from 'vscode';
import type { Documents } from '../documents';
import type { Holes } from '../holes';
import { Latest } from '../latest';
import { proofState } from '../protocol';
import { asRange, type Server } from '../server';
import { setting } from '../settings';
import type { Page, PageEvent } from './model';
import { notice, Pages, type Place } from './pages';

/** How long the last page stands while the next one waits for the checker. */
const staleMilliseconds = 500;

/** The panel beside the editor that follows the cursor. */
export class GoalView implements vscode.Disposable {
  private readonly refresh = new Latest(30, (token) => this.render(token));
  private readonly pages = new Pages();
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
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) =>
        contentChanges.forEach(({ range, text }) => this.pages.edited(document.uri.toString(), { range, newText: text })),
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.pages.closed(uri.toString())),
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
    const focus = (selection?: vscode.Range) =>
      editor && vscode.window.showTextDocument(editor.document, { viewColumn: editor.viewColumn, selection });
    switch (event.kind) {
      case 'leave':
        await focus();
        return;
      case 'reveal':
        await focus(asRange({ start: event.position, end: event.position }));
        return;
      case 'copy':
        await vscode.env.clipboard.writeText(event.text);
        return;
      case 'edit':
        if (editor?.document.uri.toString() === event.uri && editor.document.version === event.version) {
          await editor.edit((builder) => builder.replace(asRange(event.edit.range), event.edit.newText));
          await focus();
        }
        return;
      case 'pin':
        if (editor) {
          this.pages.pin(cursorOf(editor));
        }
        break;
      case 'unpin':
        this.pages.unpin(event.index);
        break;
    }
    this.refresh.schedule();
  }

  private async render(token: vscode.CancellationToken): Promise<void> {
    const show = (page: Page) => token.isCancellationRequested || this.panel?.webview.postMessage(page);
    if (this.panel?.visible) {
      const overdue = setTimeout(() => void show(notice('Checking…')), staleMilliseconds);
      await show(await this.page(token).finally(() => clearTimeout(overdue)));
    }
  }

  private async page(token: vscode.CancellationToken): Promise<Page> {
    const { editor } = this.documents;
    if (!editor) {
      return notice('Open a TinyLean file to see its goals.');
    }
    if (this.server.state !== 'running') {
      return notice(this.server.state === 'starting' ? 'Starting…' : 'The server has stopped. Run “TinyLean: Restart Server”.');
    }
    return this.pages.at(cursorOf(editor), this.holes.list ?? [], ({ uri, position }) =>
      this.server.ask(proofState, { textDocument: { uri }, position }, token),
    );
  }

  private file(name: string): vscode.Uri {
    return vscode.Uri.joinPath(this.extension, name);
  }

  private html(webview: vscode.Webview): string {
    const nonce = crypto.randomUUID();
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

function cursorOf({ document: { uri }, selection: { active } }: vscode.TextEditor): Place {
  return { uri: uri.toString(), name: uri.path.replace(/.*\//, ''), position: { line: active.line, character: active.character } };
}
