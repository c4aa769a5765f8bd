// The extension's entry point in VS Code for the web, where the server runs in a web worker.
import * as vscode from 'vscode';
import { lakefiles } from '../documents';
import { activateOn } from '../extension';
import { WorkerClient } from './client';
import { launchFrom } from './launch';
import { Mirror } from './mirror';

export { deactivate } from '../extension';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const { fs } = vscode.workspace;
  const launch = launchFrom(async (name) => {
    const bytes = await fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', 'server', name));
    return new Blob([bytes as Uint8Array<ArrayBuffer>]);
  });
  const projects = await lakeFolders();
  activateOn(context, {
    isInLakeProject: (file) => projects.includes(vscode.workspace.getWorkspaceFolder(file)?.uri.toString() ?? ''),
    connect: (options) => {
      const mirror = new Mirror((text) => options.outputChannel?.warn(text));
      return Promise.resolve(new WorkerClient(launch, mirror, options));
    },
  });
}

/** Only the workspace's own folders are looked at, since each look may cross the network. */
async function lakeFolders(): Promise<string[]> {
  const looks = (vscode.workspace.workspaceFolders ?? []).flatMap(({ uri }) =>
    lakefiles.map((name) => vscode.workspace.fs.stat(vscode.Uri.joinPath(uri, name)).then(() => uri.toString())),
  );
  return (await Promise.allSettled(looks)).flatMap((look) => (look.status === 'fulfilled' ? [look.value] : []));
}
