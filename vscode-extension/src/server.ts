import * as vscode from 'vscode';
import * as lsp from 'vscode-languageclient';
import { selector, type Documents } from './documents';
import { fileProgress, type FileProgress } from './protocol';
import { onSettingChanged, setting } from './settings';

export type ServerState = 'starting' | 'running' | 'stopped';

/** Makes a client that is ready to start, or rejects with what the user should do. */
export type Connect = (options: lsp.LanguageClientOptions) => Promise<lsp.BaseLanguageClient>;

/** Runs the language server, from the moment that a document needs it. The language client restarts one that crashes. */
export class Server implements vscode.Disposable {
  private readonly log = vscode.window.createOutputChannel('TinyLean', { log: true });
  private readonly stateChanged = new vscode.EventEmitter<void>();
  private readonly progressed = new vscode.EventEmitter<FileProgress>();
  private readonly subscriptions: vscode.Disposable;
  private client: lsp.BaseLanguageClient | undefined;
  private launches: Promise<void> | undefined;

  readonly onDidChangeState = this.stateChanged.event;
  readonly onProgress = this.progressed.event;
  state: ServerState = 'starting';

  constructor(
    private readonly connect: Connect,
    private readonly documents: Documents,
  ) {
    const startIfNeeded = () => !this.launches && documents.editor && this.restart();
    const restartIfStarted = () => this.launches && this.restart();
    this.subscriptions = vscode.Disposable.from(
      this.log,
      this.stateChanged,
      this.progressed,
      documents.onDidChangeEditor(startIfNeeded),
      onSettingChanged('server.path', restartIfStarted),
      onSettingChanged('markdown', restartIfStarted),
      vscode.commands.registerCommand('tinylean.restart', () => this.restart()),
      vscode.commands.registerCommand('tinylean.showLog', () => this.log.show(true)),
    );
    void startIfNeeded();
  }

  /** Gives undefined if there is no answer: the server is down, the request was cancelled, or the text has changed. */
  async ask<Parameters, Result>(
    request: lsp.RequestType<Parameters, Result, void> | lsp.ProtocolRequestType<Parameters, Result, unknown, void, unknown>,
    parameters: Parameters,
    token?: vscode.CancellationToken,
  ): Promise<Result | undefined> {
    try {
      return this.client?.isRunning()
        ? await this.client.sendRequest<Result>(request.method, parameters, ...(token ? [token] : []))
        : undefined;
    } catch (error) {
      this.log.debug(`${request.method}: ${String(error)}`);
      return undefined;
    }
  }

  async apply(edit: lsp.WorkspaceEdit): Promise<void> {
    if (this.client) {
      await vscode.workspace.applyEdit(await this.client.protocol2CodeConverter.asWorkspaceEdit(edit));
    }
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => this.log.debug(String(error)));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private restart(): Promise<void> {
    return (this.launches = (this.launches ?? Promise.resolve()).then(() => this.launch()));
  }

  private async launch(): Promise<void> {
    await this.stop();
    this.enter('starting');
    try {
      this.client = await this.createClient();
      await this.client.start();
    } catch (error) {
      this.enter('stopped');
      void this.complain(error instanceof Error ? error.message : String(error));
    }
  }

  private async createClient(): Promise<lsp.BaseLanguageClient> {
    const client = await this.connect({
      documentSelector: selector,
      outputChannel: this.log,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      initializationOptions: () => vscode.workspace.getConfiguration('tinylean'),
      middleware: {
        sendNotification: async (type, next, parameters) => (this.admit(type, parameters) ? next(type, parameters) : undefined),
        sendRequest: async (type, parameters, token, next) => {
          if (!this.admit(type, parameters)) {
            return null as never;
          }
          const result = await next(type, parameters, token);
          this.trace('Answer to', type, result);
          return result;
        },
      },
    });
    client.onNotification(fileProgress, (progress) => this.progressed.fire(progress));
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) {
        this.enter(newState === lsp.State.Running ? 'running' : newState === lsp.State.Starting ? 'starting' : 'stopped');
      }
    });
    return client;
  }

  /** Holds back messages about the Markdown that is not to be checked, which no document selector can describe. */
  private admit(type: string | lsp.MessageSignature, parameters: unknown): boolean {
    const uri = (parameters as Partial<lsp.TextDocumentPositionParams> | undefined)?.textDocument?.uri;
    if (uri !== undefined && methodOf(type) !== lsp.DidCloseTextDocumentNotification.method && !this.documents.admits(uri)) {
      return false;
    }
    this.trace('Sent', type, parameters);
    return true;
  }

  /** The language client's own tracing would also need the log's level to be raised by hand. */
  private trace(event: string, type: string | lsp.MessageSignature, content: unknown): void {
    const level = setting('trace.server');
    if (level !== 'off') {
      this.log.info(`${event} ${methodOf(type)}`, ...(level === 'verbose' ? [content] : []));
    }
  }

  private enter(state: ServerState): void {
    this.state = state;
    this.stateChanged.fire();
  }

  private async complain(message: string): Promise<void> {
    this.log.error(message);
    const choice = await vscode.window.showErrorMessage(message, 'Open Settings', 'Try Again');
    if (choice === 'Open Settings') {
      await vscode.commands.executeCommand('workbench.action.openSettings', 'tinylean.server.path');
    } else if (choice === 'Try Again') {
      await this.restart();
    }
  }
}

export function identify(document: vscode.TextDocument): { textDocument: lsp.TextDocumentIdentifier } {
  return { textDocument: { uri: document.uri.toString() } };
}

export function locate(document: vscode.TextDocument, { line, character }: vscode.Position): lsp.TextDocumentPositionParams {
  return { ...identify(document), position: { line, character } };
}

export function asRange({ start, end }: lsp.Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

function methodOf(type: string | lsp.MessageSignature): string {
  return typeof type === 'string' ? type : type.method;
}
