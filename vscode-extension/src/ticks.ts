import * as vscode from 'vscode';
import type { Documents } from './documents';
import { Latest } from './latest';
import { finishedProofs } from './protocol';
import { asRange, identify, type Server } from './server';

/** Puts a tick in the gutter beside each proof that is finished. */
export function registerTicks(extension: vscode.Uri, server: Server, documents: Documents): vscode.Disposable {
  const tick = vscode.window.createTextEditorDecorationType({
    gutterIconPath: vscode.Uri.joinPath(extension, 'media', 'tick.svg'),
    gutterIconSize: '80%',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const refresh = new Latest(100, async (token) => {
    for (const editor of vscode.window.visibleTextEditors.filter(({ document }) => documents.holdsCode(document))) {
      const keywords = await server.ask(finishedProofs, identify(editor.document), token);
      if (!token.isCancellationRequested) {
        editor.setDecorations(tick, keywords?.map(asRange) ?? []);
      }
    }
  });
  return vscode.Disposable.from(
    tick,
    refresh,
    server.onProgress(refresh.schedule),
    server.onDidChangeState(refresh.schedule),
    vscode.window.onDidChangeVisibleTextEditors(refresh.schedule),
  );
}
