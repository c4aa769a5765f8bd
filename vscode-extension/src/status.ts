import * as vscode from 'vscode';
import type { Documents } from './documents';
import type { Holes } from './holes';
import type { Server, ServerState } from './server';

/** The status bar's item: the count of holes, or what is the matter with the server. */
export function registerStatus(server: Server, documents: Documents, holes: Holes): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('tinylean.status', vscode.StatusBarAlignment.Left);
  item.name = 'TinyLean';
  const update = () => {
    [item.text, item.tooltip, item.command] = describe(server.state, holes.list?.length);
    item.backgroundColor = server.state === 'stopped' ? new vscode.ThemeColor('statusBarItem.errorBackground') : undefined;
    if (documents.editor) {
      item.show();
    } else {
      item.hide();
    }
  };
  update();
  return vscode.Disposable.from(
    item,
    server.onDidChangeState(update),
    holes.onDidChange(update),
    documents.onDidChangeEditor(update),
  );
}

function describe(state: ServerState, holes: number | undefined): [text: string, tooltip: string, command: string] {
  if (state === 'stopped') {
    return ['$(error) TinyLean has stopped', 'Restart the server', 'tinylean.restart'];
  }
  if (state === 'starting' || holes === undefined) {
    return ['$(loading~spin) TinyLean', 'Show the log', 'tinylean.showLog'];
  }
  return holes === 0
    ? ['⊢ No holes', 'Toggle the goal view', 'tinylean.toggleGoals']
    : [`⊢ ${holes} ${holes === 1 ? 'hole' : 'holes'}`, 'Go to the next hole', 'tinylean.nextHole'];
}
