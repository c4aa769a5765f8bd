// A bare client of the server's worker, which the tests and the benchmark put into a page.
import type { PublishDiagnosticsParams } from 'vscode-languageserver-protocol';
import { launchFrom } from '../../vscode-extension/src/web/launch';

interface Incoming {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export class Client {
  readonly published = new Map<string, PublishDiagnosticsParams>();
  private readonly waiting: ((answer: Incoming) => void)[] = [];
  private readonly worker = launchFrom(async (name) => (await fetch(`server/${name}`)).blob())((news) => {
    if (typeof news === 'string') {
      this.receive(JSON.parse(news) as Incoming);
    } else if (news.kind !== 'alive') {
      this.waiting.forEach((answer) => answer({ error: { message: JSON.stringify(news) } }));
    }
  });

  async request(method: string, params: unknown): Promise<unknown> {
    const { result, error } = await new Promise<Incoming>((answer) =>
      this.worker.postMessage(JSON.stringify({ id: this.waiting.push(answer) - 1, method, params })),
    );
    if (error) {
      throw new Error(`${method}: ${error.message}`);
    }
    return result;
  }

  notify(method: string, params: unknown): void {
    this.worker.postMessage(JSON.stringify({ method, params }));
  }

  private receive(message: Incoming): void {
    if (message.method === 'textDocument/publishDiagnostics') {
      const report = message.params as PublishDiagnosticsParams;
      this.published.set(report.uri, report);
    } else if (message.method === undefined) {
      this.waiting[message.id ?? -1]?.(message);
    }
  }
}

declare global {
  var client: Client;
}

globalThis.client = new Client();
