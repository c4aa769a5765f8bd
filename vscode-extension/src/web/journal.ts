import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import { filesMethod, type FileCopy, type Message } from './messages';

interface DocumentEvent {
  textDocument: { uri: string; languageId: string; version: number; text: string };
  contentChanges: TextDocumentContentChangeEvent[];
}

/** Remembers what a client has told the server, so that a new server can be told the same. */
export class Journal {
  private readonly setUp: Message[] = [];
  private readonly files = new Map<string, FileCopy>();
  private readonly documents = new Map<string, TextDocument>();

  /** Says whether the message changes any text. */
  record(message: Message): boolean {
    const event = message.params as DocumentEvent;
    switch (message.method) {
      case 'initialize':
      case 'initialized':
      case 'workspace/didChangeConfiguration':
      case 'workspace/didChangeWorkspaceFolders':
        this.setUp.push(message);
        return false;
      case filesMethod:
        (message.params as { files: FileCopy[] }).files.forEach((file) => this.files.set(file.uri, file));
        return true;
      case 'textDocument/didOpen': {
        const { uri, languageId, version, text } = event.textDocument;
        this.documents.set(uri, TextDocument.create(uri, languageId, version, text));
        return true;
      }
      case 'textDocument/didChange': {
        const document = this.documents.get(event.textDocument.uri);
        if (document) {
          TextDocument.update(document, event.contentChanges, event.textDocument.version);
        }
        return true;
      }
      case 'textDocument/didClose':
        return this.documents.delete(event.textDocument.uri);
      default:
        return false;
    }
  }

  replay(): Message[] {
    const files = [...this.files.values()];
    const openings = [...this.documents.values()].map((document) => {
      const { uri, languageId, version } = document;
      return { method: 'textDocument/didOpen', params: { textDocument: { uri, languageId, version, text: document.getText() } } };
    });
    return [...this.setUp, ...(files.length > 0 ? [{ method: filesMethod, params: { files } }] : []), ...openings];
  }
}
