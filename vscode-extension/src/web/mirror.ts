import * as vscode from 'vscode';
import { base64, type FileCopy } from './messages';

const wanted = /\.(lean|md|markdown)$|\/lakefile\.toml$/i;
const ignored = /(^|\/)(\.|node_modules(\/|$))/;
const mostEntries = 20_000;

/** Copies the workspace's source files from the editor's file system, whatever its scheme, and follows their changes. */
export class Mirror implements vscode.Disposable {
  private readonly copies = new Map<string, string>();
  private readonly subscriptions: vscode.Disposable;
  private listener: ((files: FileCopy[]) => void) | undefined;
  private updates = Promise.resolve();

  constructor(private readonly warn: (text: string) => void) {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*');
    const update = (uri: vscode.Uri) => ignored.test(vscode.workspace.asRelativePath(uri, false)) || this.update(uri);
    this.subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidCreate(update),
      watcher.onDidChange((uri) => wanted.test(uri.path) && update(uri)),
      watcher.onDidDelete(update),
      vscode.workspace.onDidChangeWorkspaceFolders(({ added }) => added.forEach(({ uri }) => this.update(uri))),
    );
    vscode.workspace.workspaceFolders?.forEach(({ uri }) => this.update(uri));
  }

  /** Settles once the changes so far have been copied. */
  get settled(): Promise<void> {
    return this.updates;
  }

  /** Tells the listener of every file now, and later of those that change. */
  subscribe(listener: (files: FileCopy[]) => void): void {
    this.listener = listener;
    listener(Array.from(this.copies, ([uri, content]) => ({ uri, content })));
  }

  dispose(): void {
    this.listener = undefined;
    this.subscriptions.dispose();
  }

  /** A folder that is deleted or renamed is reported alone, so all that was under the address is replaced. */
  private update(root: vscode.Uri): void {
    this.updates = this.updates.then(async () => {
      const found = await this.read(root);
      const prefix = `${root.toString().replace(/\/$/, '')}/`;
      const gone = [...this.copies.keys()].filter((uri) => `${uri}/`.startsWith(prefix) && !found.has(uri));
      gone.forEach((uri) => this.copies.delete(uri));
      found.forEach((content, uri) => this.copies.set(uri, content));
      if (gone.length + found.size > 0) {
        this.listener?.([...gone, ...found.keys()].map((uri) => ({ uri, content: found.get(uri) ?? null })));
      }
    });
  }

  /** It passes over hidden files and folders, `node_modules`, and links to folders, as the server does on a disk. */
  private async read(root: vscode.Uri): Promise<Map<string, string>> {
    const { fs } = vscode.workspace;
    const found = new Map<string, string>();
    let entries = 0;
    const visit = async (uri: vscode.Uri, type?: vscode.FileType): Promise<void> => {
      try {
        if ((type ?? (await fs.stat(uri)).type) === vscode.FileType.Directory) {
          const children = entries > mostEntries ? [] : (await fs.readDirectory(uri)).filter(([name]) => !ignored.test(name));
          entries += children.length;
          await Promise.all(children.map(([name, kind]) => visit(vscode.Uri.joinPath(uri, name), kind)));
        } else if (wanted.test(uri.path)) {
          found.set(uri.toString(), base64(await fs.readFile(uri)));
        }
      } catch (error) {
        if (!(error instanceof vscode.FileSystemError && error.code === 'FileNotFound')) {
          this.warn(`${uri.toString()} cannot be read: ${String(error)}`);
        }
      }
    };
    await visit(root);
    if (entries > mostEntries) {
      this.warn(
        `${root.toString()} holds more than ${mostEntries} files. The deeper ones can be imported only while they are open.`,
      );
    }
    return found;
  }
}
