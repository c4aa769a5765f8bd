import * as vscode from 'vscode';
import type { FileProgress } from './protocol';
import { asRange, type Server } from './server';

/** A check that ends sooner than this is not shown, so that the gutter does not flicker at each key. */
const slowMilliseconds = 200;

/** Marks in the gutter the lines that are still being checked. */
export class ProgressGutter implements vscode.Disposable {
  private readonly pending = new Map<string, vscode.Range[]>();
  private readonly bar: vscode.TextEditorDecorationType;
  private readonly subscriptions: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;

  constructor(extension: vscode.Uri, server: Server) {
    this.bar = vscode.window.createTextEditorDecorationType({
      gutterIconPath: vscode.Uri.joinPath(extension, 'media', 'progress.svg'),
      gutterIconSize: 'contain',
      overviewRulerLane: vscode.OverviewRulerLane.Left,
      overviewRulerColor: new vscode.ThemeColor('progressBar.background'),
    });
    this.subscriptions = vscode.Disposable.from(
      this.bar,
      server.onProgress((progress) => this.note(progress)),
      server.onDidChangeState(() => this.finish(...this.pending.keys())),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.finish(uri.toString())),
      vscode.window.onDidChangeVisibleTextEditors(() => this.draw()),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  private note({ textDocument: { uri }, processing }: FileProgress): void {
    if (processing.length === 0) {
      this.finish(uri);
    } else {
      this.pending.set(
        uri,
        processing.map(({ range }) => asRange(range)),
      );
      this.timer ??= setTimeout(() => this.draw(), slowMilliseconds);
    }
  }

  private finish(...uris: string[]): void {
    uris.forEach((uri) => this.pending.delete(uri));
    this.draw();
  }

  private draw(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const editor of vscode.window.visibleTextEditors) {
      editor.setDecorations(this.bar, this.pending.get(editor.document.uri.toString()) ?? []);
    }
  }
}
