import { LSPClient, LSPPlugin, serverDiagnostics } from '@codemirror/lsp-client';
import type { ChangeSpec, Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import DOMPurify from 'dompurify';
import type { Position, TextEdit } from '../../vscode-extension/src/goals/model';
import { launchFrom } from '../../vscode-extension/src/web/launch';
import { base64, filesMethod } from '../../vscode-extension/src/web/messages';
import { Supervisor } from '../../vscode-extension/src/web/supervisor';
import { announce, controls } from './controls';
import { examples } from './drafts';

/** The server already escapes the markup in doc comments. This holds even if two readers of Markdown disagree. */
const harmless = { ALLOWED_TAGS: ['p', 'br', 'pre', 'code', 'em', 'strong', 'ul', 'ol', 'li', 'hr'], ALLOWED_ATTR: [] };

/** What actions.ts can take. */
const codeAction = {
  codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor.rewrite'] } },
  resolveSupport: { properties: ['edit'] },
};

/** The language client, and the server in its worker. */
export class Connection {
  readonly client: LSPClient;
  private readonly supervisor: Supervisor;
  private readonly changes = new EventTarget();
  private isStopped = false;

  constructor() {
    let receive: ((message: string) => void) | undefined;
    this.supervisor = new Supervisor(launchFrom(download), {
      receive: (message) => receive?.(message),
      log: (text) => console.error(text),
      failed: (explanation, hasRestarted) => {
        this.isStopped = !hasRestarted;
        controls.status.textContent = hasRestarted ? 'Starting…' : 'Stopped';
        announce(explanation);
      },
    });
    this.client = new LSPClient({
      rootUri: 'file:///',
      // The supervisor decides when a request has taken too long. This is the longest delay that a timer can have.
      timeout: 2 ** 31 - 1,
      sanitizeHTML: (html) => DOMPurify.sanitize(html, harmless),
      extensions: [serverDiagnostics(), { clientCapabilities: { textDocument: { codeAction } } }],
      notificationHandlers: {
        '$/lean/fileProgress': (_, { processing }: { processing: unknown[] }) => {
          controls.status.textContent = processing.length > 0 ? 'Checking…' : 'Checked';
          return processing.length > 0 || this.changes.dispatchEvent(new Event('checked'));
        },
        'window/showMessage': (_, { message }: { message: string }) => {
          announce(message);
          return true;
        },
      },
    });
    this.client.connect({
      send: (message) => this.supervisor.send(message),
      subscribe: (handler) => (receive = handler),
      unsubscribe: () => (receive = undefined),
    });

    // So that `import Lists` works.
    const files = Array.from(examples, ([name, text]) => ({ uri: uriOf(name), content: base64(new TextEncoder().encode(text)) }));
    this.client.notification(filesMethod, { files });
  }

  /** Sends the edits so far. Until the server has started once, the client holds them back, so they could not restart it. */
  sync(): void {
    if (this.isStopped) {
      this.restart();
    }
    this.client.sync();
  }

  restart(): void {
    this.isStopped = false;
    controls.status.textContent = 'Starting…';
    this.supervisor.restart();
  }

  /** Calls the listener each time that the whole text has been checked. */
  onChecked(listener: () => void): void {
    this.changes.addEventListener('checked', listener);
  }
}

export function uriOf(name: string): string {
  return `file:///${encodeURIComponent(name)}`;
}

/** Asks about the view's document. Undefined if there is no answer, or the text has changed since. */
export async function ask<Result>(view: EditorView, method: string, parameters: object = {}): Promise<Result | undefined> {
  const { doc } = view.state;
  const plugin = LSPPlugin.get(view);
  plugin?.client.sync();
  const answer = await plugin?.client
    .request<object, Result | null>(method, { textDocument: { uri: plugin.uri }, ...parameters })
    .catch(() => undefined);
  return view.state.doc === doc ? (answer ?? undefined) : undefined;
}

export function positionOf(doc: Text, offset: number): Position {
  const line = doc.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

export function offsetOf(doc: Text, { line, character }: Position): number {
  return line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.line(line + 1).to) : doc.length;
}

export function applyEdits(view: EditorView, edits: TextEdit[]): void {
  const { doc } = view.state;
  const changes = edits.map(({ range, newText }): ChangeSpec => ({
    from: offsetOf(doc, range.start),
    to: offsetOf(doc, range.end),
    insert: newText,
  }));
  view.dispatch({ changes, scrollIntoView: true });
  view.focus();
}

async function download(name: string): Promise<Blob> {
  // The two files must be of one release, so the cache is asked to make sure of them.
  const response = await fetch(`server/${name}`, { cache: 'no-cache' });
  if (!response.ok) {
    throw new Error(`${name}: ${response.status} ${response.statusText}`);
  }
  return response.blob();
}
