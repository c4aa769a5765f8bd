import * as vscode from 'vscode';
import * as lsp from 'vscode-languageclient/browser';
import { preludeScheme } from '../documents';
import { filesMethod } from './messages';
import type { Mirror } from './mirror';
import { Supervisor, type Launch } from './supervisor';

/** A language client whose server is in a web worker. */
export class WorkerClient extends lsp.BaseLanguageClient {
  private resources: vscode.Disposable | undefined;

  constructor(
    private readonly launch: Launch,
    private readonly mirror: Mirror,
    options: lsp.LanguageClientOptions,
  ) {
    super('tinylean', 'TinyLean', options);
  }

  override async dispose(timeout?: number): Promise<void> {
    try {
      await super.dispose(timeout);
    } finally {
      this.resources?.dispose();
    }
  }

  protected async createMessageTransports(): Promise<lsp.MessageTransports> {
    const reader = new Reader();
    const supervisor = new Supervisor(this.launch, {
      receive: (message) => reader.deliver?.(JSON.parse(message) as lsp.Message),
      log: (text) => this.outputChannel.error(text),
      failed: (explanation) => void vscode.window.showWarningMessage(explanation),
    });
    this.resources = vscode.Disposable.from(
      supervisor,
      this.mirror,
      vscode.workspace.registerTextDocumentContentProvider(preludeScheme, {
        provideTextDocumentContent: (uri) => this.sendRequest<string | null>('$/tinylean/preludeText', { uri: uri.toString() }),
      }),
    );
    await this.mirror.settled;
    const writer = new Writer((message) => {
      supervisor.send(JSON.stringify(message));
      // The files go before the first document, so that its imports are found at once.
      if (lsp.Message.isNotification(message) && message.method === lsp.InitializedNotification.type.method) {
        this.mirror.subscribe((files) => supervisor.send(JSON.stringify({ method: filesMethod, params: { files } })));
      }
    });
    return { reader, writer };
  }
}

class Reader extends lsp.AbstractMessageReader {
  deliver: lsp.DataCallback | undefined;

  listen(deliver: lsp.DataCallback): lsp.Disposable {
    this.deliver = deliver;
    return { dispose: () => (this.deliver = undefined) };
  }
}

class Writer extends lsp.AbstractMessageWriter implements lsp.MessageWriter {
  constructor(private readonly send: (message: lsp.Message) => void) {
    super();
  }

  write(message: lsp.Message): Promise<void> {
    this.send(message);
    return Promise.resolve();
  }

  end(): void {
    // The supervisor ends the worker.
  }
}
