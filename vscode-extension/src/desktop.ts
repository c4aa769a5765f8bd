// The extension's entry point where there is Node, and the server is a process.
import { existsSync } from 'node:fs';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { lakefiles } from './documents';
import { findServer } from './executable';
import { activateOn } from './extension';
import { setting } from './settings';

export { deactivate } from './extension';

export function activate(context: vscode.ExtensionContext): void {
  const findExecutable = () =>
    findServer(setting('server.path')?.trim() ?? '', context.extensionUri.fsPath, vscode.workspace.workspaceFolders?.[0]?.uri.fsPath);
  activateOn(context, {
    isInLakeProject: (file) => file.scheme === 'file' && isInProject(path.dirname(file.fsPath)),
    findExecutable,
    connect: async (options) =>
      new LanguageClient('tinylean', 'TinyLean', { command: await findExecutable(), args: ['lsp'] }, options),
  });
}

function isInProject(folder: string): boolean {
  const parent = path.dirname(folder);
  return lakefiles.some((name) => existsSync(path.join(folder, name))) || (parent !== folder && isInProject(parent));
}
