import * as vscode from 'vscode';
import {
  CodeActionRequest,
  CodeActionResolveRequest,
  CodeActionTriggerKind,
  Command,
  type CodeAction,
  type WorkspaceEdit,
} from 'vscode-languageclient';
import type { Documents } from './documents';
import { locate, type Server } from './server';

interface HoleAction {
  kind: string;
  unavailable: string;
}

const split: HoleAction = {
  kind: 'refactor.rewrite.split',
  unavailable: 'There is nothing to split on here. Put the cursor on a hole that has a variable of an inductive type in scope.',
};

const fill: HoleAction = {
  kind: 'refactor.rewrite.fill',
  unavailable: 'There is nothing to fill here. Put the cursor on a hole: _, ?name or sorry.',
};

/** Gives two of the server's code actions commands of their own, for keys. */
export function registerHoleActions(server: Server, documents: Documents): vscode.Disposable {
  const register = (command: string, action: HoleAction) =>
    vscode.commands.registerCommand(command, () => documents.editor && perform(action, server, documents.editor));
  return vscode.Disposable.from(register('tinylean.split', split), register('tinylean.fill', fill));
}

async function perform({ kind, unavailable }: HoleAction, server: Server, editor: vscode.TextEditor): Promise<void> {
  const { document } = editor;
  const { version } = document;
  const { textDocument, position } = locate(document, editor.selection.start);
  const offered = await server.ask(CodeActionRequest.type, {
    textDocument,
    range: { start: position, end: position },
    context: { diagnostics: [], only: [kind], triggerKind: CodeActionTriggerKind.Invoked },
  });
  const choices = (offered ?? []).flatMap((action) => (Command.is(action) ? [] : { label: action.title, action }));
  if (choices.length === 0) {
    void vscode.window.showInformationMessage(unavailable);
    return;
  }
  const chosen = choices.length > 1 ? await vscode.window.showQuickPick(choices) : choices[0];
  const edit = chosen && (chosen.action.edit ?? (await search(chosen.action, server)));
  if (edit && document.version === version) {
    await server.apply(edit);
  }
}

/** If the search finds nothing, the server says so itself. */
async function search(action: CodeAction, server: Server): Promise<WorkspaceEdit | undefined> {
  const progress = { location: vscode.ProgressLocation.Notification, title: action.title, cancellable: true };
  const resolved = await vscode.window.withProgress(progress, (_, token) =>
    server.ask(CodeActionResolveRequest.type, action, token),
  );
  return resolved?.edit;
}
