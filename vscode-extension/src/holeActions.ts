import * as vscode from 'vscode';
import { CodeAction, CodeActionRequest, CodeActionResolveRequest, CodeActionTriggerKind } from 'vscode-languageclient/node';
import type { Documents } from './documents';
import { locate, type Server } from './server';

interface HoleAction {
  kind: string;
  working: string;
  failure: string;
}

const split: HoleAction = {
  kind: 'refactor.rewrite.split',
  working: 'Splitting',
  failure: 'There is nothing to split on here. Put the cursor on a hole that has a variable of an inductive type in scope.',
};

const fill: HoleAction = {
  kind: 'refactor.rewrite.fill',
  working: 'Searching for a term',
  failure: 'No term was found. Put the cursor on a hole, or split on a variable first.',
};

/** Gives two of the server's code actions commands of their own, for keys. */
export function registerHoleActions(server: Server, documents: Documents): vscode.Disposable {
  const register = (command: string, action: HoleAction) =>
    vscode.commands.registerCommand(command, () => documents.editor && perform(action, server, documents.editor));
  return vscode.Disposable.from(register('tinylean.split', split), register('tinylean.fill', fill));
}

async function perform({ kind, working, failure }: HoleAction, server: Server, editor: vscode.TextEditor): Promise<void> {
  const { document } = editor;
  const { version } = document;
  const { textDocument, position } = locate(document, editor.selection.start);
  const offered = await server.ask(CodeActionRequest.type, {
    textDocument,
    range: { start: position, end: position },
    context: { diagnostics: [], only: [kind], triggerKind: CodeActionTriggerKind.Invoked },
  });
  const choices = (offered ?? [])
    .filter((action) => CodeAction.is(action) || 'kind' in action)
    .filter((action) => action.kind === kind)
    .map((action) => ({ label: action.title, action }));
  const chosen = choices.length > 1 ? await vscode.window.showQuickPick(choices) : choices[0];
  if (choices.length > 1 && !chosen) {
    return;
  }

  const progress = { location: vscode.ProgressLocation.Notification, title: working, cancellable: true };
  await vscode.window.withProgress(progress, async (_, token) => {
    const resolved =
      chosen && !chosen.action.edit ? await server.ask(CodeActionResolveRequest.type, chosen.action, token) : chosen?.action;
    if (token.isCancellationRequested || document.version !== version) {
      return;
    }
    if (resolved?.edit) {
      await server.apply(resolved.edit);
    } else {
      void vscode.window.showInformationMessage(failure);
    }
  });
}
