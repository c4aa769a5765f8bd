import * as vscode from 'vscode';
import { endsInLeanBlock, hasLeanBlock } from './markdown';
import { onSettingChanged, setting } from './settings';

/** Lake is the build tool of Lean 4 itself. */
export const lakefiles = ['lakefile.lean', 'lakefile.toml'];

/** The scheme of the prelude's modules on the web, where they are not files. */
export const preludeScheme = 'tinylean-prelude';

/** On the web, the workspace's files may have any scheme. */
const schemes = new Set([
  'file',
  'untitled',
  preludeScheme,
  ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme),
]);

export const selector = ['tinylean', 'markdown'].flatMap((language) => [...schemes].map((scheme) => ({ language, scheme })));

/** Decides which documents are TinyLean's, and follows the editor that the user is working in. */
export class Documents implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;
  private readonly inLakeProject = new Map<string, boolean>();
  private current: vscode.TextEditor | undefined;

  /** Fires when `editor` becomes another one, or none. */
  readonly onDidChangeEditor = this.changed.event;

  constructor(readonly isInLakeProject: (file: vscode.Uri) => boolean) {
    const follow = () => this.follow();
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(follow),
      vscode.window.onDidChangeVisibleTextEditors(follow),
      vscode.workspace.onDidOpenTextDocument(follow),
      vscode.workspace.onDidChangeTextDocument(follow),
      onSettingChanged('markdown', follow),
    );
    this.follow();
  }

  /** The active editor, if it holds TinyLean. It stays the same while the goal view or the log has the focus. */
  get editor(): vscode.TextEditor | undefined {
    return this.current;
  }

  /** Whether the server may hear of the document at this address. The answer changes only with the settings. */
  admits(uri: string): boolean {
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
    if (document?.languageId !== 'markdown') {
      return true;
    }
    if (!this.inLakeProject.has(uri)) {
      this.inLakeProject.set(uri, this.isInLakeProject(document.uri));
    }
    return setting('markdown') === 'auto' ? !this.inLakeProject.get(uri) : setting('markdown') === 'on';
  }

  holdsCode(document: vscode.TextDocument): boolean {
    return (
      vscode.languages.match(selector, document) > 0 &&
      (document.languageId === 'tinylean' || (this.admits(document.uri.toString()) && hasLeanBlock(document.getText())))
    );
  }

  isCodeAt(document: vscode.TextDocument, position: vscode.Position): boolean {
    const above = new vscode.Range(0, 0, position.line, 0);
    return this.holdsCode(document) && (document.languageId === 'tinylean' || endsInLeanBlock(document.getText(above)));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow(): void {
    const active = vscode.window.activeTextEditor;
    const kept = vscode.window.visibleTextEditors.find((visible) => visible === this.current);
    const candidate = active && active.document.uri.scheme !== 'output' ? active : kept;
    const next = candidate && this.holdsCode(candidate.document) ? candidate : undefined;
    if (next !== this.current) {
      this.current = next;
      void vscode.commands.executeCommand('setContext', 'tinylean.active', next !== undefined);
      this.changed.fire();
    }
  }
}
