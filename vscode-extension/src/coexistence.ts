// This extension and the official one both claim `.lean`. A workspace's file associations decide between them.
import * as vscode from 'vscode';
import type { Documents } from './documents';

const pattern = '*.lean';
const official = 'lean4';
const offeredKey = 'offeredSwitch';

export function registerCoexistence(context: vscode.ExtensionContext, documents: Documents): vscode.Disposable {
  const offer = () => offerSwitch(context.workspaceState, documents);
  void offer();
  return vscode.Disposable.from(
    vscode.commands.registerCommand('tinylean.switchLanguage', chooseLanguage),
    documents.onDidChangeEditor(offer),
  );
}

async function chooseLanguage(): Promise<void> {
  if (!vscode.workspace.workspaceFolders) {
    void vscode.window.showInformationMessage('Open a folder first: the choice is kept in its settings.');
    return;
  }
  const choice = await vscode.window.showQuickPick(
    [
      { label: 'TinyLean', language: 'tinylean' },
      { label: 'Lean 4', language: official, description: (await hasOfficial()) ? '' : 'needs the official Lean extension' },
    ],
    { placeHolder: 'Open the .lean files of this workspace with' },
  );
  if (choice) {
    await associate(choice.language);
  }
}

async function offerSwitch(memory: vscode.Memento, documents: Documents): Promise<void> {
  const document = documents.editor?.document;
  if (document?.languageId !== 'tinylean' || !vscode.workspace.workspaceFolders || !documents.isInLakeProject(document.uri)) {
    return;
  }
  if ((await hasOfficial()) && !memory.get(offeredKey) && !(pattern in associations())) {
    void memory.update(offeredKey, true);
    const question = 'This is a Lake project. Open its .lean files with Lean 4 rather than TinyLean?';
    if (await vscode.window.showInformationMessage(question, 'Use Lean 4')) {
      await associate(official);
    }
  }
}

async function hasOfficial(): Promise<boolean> {
  return (await vscode.languages.getLanguages()).includes(official);
}

function associations(): Record<string, string> {
  return vscode.workspace.getConfiguration('files').inspect<Record<string, string>>('associations')?.workspaceValue ?? {};
}

async function associate(language: string): Promise<void> {
  const files = vscode.workspace.getConfiguration('files');
  await files.update('associations', { ...associations(), [pattern]: language }, vscode.ConfigurationTarget.Workspace);
}
