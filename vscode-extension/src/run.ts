import * as vscode from 'vscode';
import { DocumentSymbolRequest } from 'vscode-languageclient';
import { asRange, identify, type Server } from './server';

const command = 'tinylean.run';

/** Offers "Run" above a file's `main`. */
export function registerRun(server: Server, findExecutable: () => Promise<string>): vscode.Disposable {
  const provider: vscode.CodeLensProvider = {
    onDidChangeCodeLenses: server.onDidChangeState,
    async provideCodeLenses(document, token) {
      const symbols = (await server.ask(DocumentSymbolRequest.type, identify(document), token)) ?? [];
      const lens = { title: 'Run', command, arguments: [document] };
      return symbols.flatMap((symbol) =>
        symbol.name === 'main' && 'range' in symbol ? new vscode.CodeLens(asRange(symbol.selectionRange), lens) : [],
      );
    },
  };
  return vscode.Disposable.from(
    vscode.languages.registerCodeLensProvider({ language: 'tinylean', scheme: 'file' }, provider),
    vscode.commands.registerCommand(command, async (document: vscode.TextDocument) => run(await findExecutable(), document)),
  );
}

/** The task starts the process with no shell, so the path is one argument whatever is in it. */
async function run(executable: string, document: vscode.TextDocument): Promise<void> {
  const { uri } = document;
  // VS Code itself would replace such a variable, and some of them run commands.
  if (uri.fsPath.includes('${')) {
    throw new Error('A file cannot be run from here if its path has "${" in it. Rename it, or use tinylean run.');
  }
  if (document.isDirty && !(await document.save())) {
    return;
  }
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  const cwd = (folder?.uri ?? vscode.Uri.joinPath(uri, '..')).fsPath;
  const execution = new vscode.ProcessExecution(executable, ['run', uri.fsPath], { cwd });
  const name = `Run ${vscode.workspace.asRelativePath(uri)}`;
  const task = new vscode.Task({ type: 'process' }, folder ?? vscode.TaskScope.Workspace, name, 'TinyLean', execution, []);
  task.presentationOptions = { focus: true, clear: true, echo: false };
  await vscode.tasks.executeTask(task);
}
