import * as vscode from 'vscode';
import { registerAbbreviations } from './abbreviations/editor';
import { registerCoexistence } from './coexistence';
import { Documents } from './documents';
import { GoalView } from './goals/view';
import { registerHoleActions } from './holeActions';
import { Holes } from './holes';
import { ProgressGutter } from './progress';
import { registerRun } from './run';
import { Server, type Connect } from './server';
import { registerStatus } from './status';
import { registerTicks } from './ticks';

let server: Server | undefined;

/** All that differs between the desktop and the web. */
export interface Platform {
  connect: Connect;
  isInLakeProject: (file: vscode.Uri) => boolean;
  /** Absent where no process can be started. */
  findExecutable?: () => Promise<string>;
}

export function activateOn(context: vscode.ExtensionContext, { connect, isInLakeProject, findExecutable }: Platform): void {
  const documents = new Documents(isInLakeProject);
  server = new Server(connect, documents);
  const holes = new Holes(server, documents);
  context.subscriptions.push(
    documents,
    server,
    holes,
    new GoalView(context.extensionUri, server, documents, holes),
    new ProgressGutter(context.extensionUri, server),
    registerTicks(context.extensionUri, server, documents),
    ...(findExecutable ? [registerRun(server, findExecutable)] : []),
    registerStatus(server, documents, holes),
    registerHoleActions(server, documents),
    registerAbbreviations(documents),
    registerCoexistence(context, documents),
    vscode.commands.registerCommand('tinylean.openTour', () => openTour(context.extensionUri)),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

/** The tour opens as a new document, so that the reader can change it freely. */
async function openTour(extension: vscode.Uri): Promise<void> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'dist', 'tour.md'));
  const tour = await vscode.workspace.openTextDocument({ language: 'markdown', content: new TextDecoder().decode(bytes) });
  await vscode.window.showTextDocument(tour, vscode.ViewColumn.One);
}
