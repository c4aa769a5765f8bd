import * as path from 'node:path';
import * as vscode from 'vscode';
import { plainGoal, plainTermGoal, type Hole } from '../protocol';
import { asRange, locate, type Server } from '../server';
import { compareGoals, parseGoal } from './compare';
import type { Message, Page } from './model';

/** All that there is to say about the place of the cursor. */
export async function pageAt(
  { document, selection: { active: cursor } }: vscode.TextEditor,
  server: Server,
  holes: readonly Hole[],
  token: vscode.CancellationToken,
): Promise<Page> {
  const [after, before, expected] = await Promise.all([
    server.ask(plainGoal, locate(document, cursor), token),
    server.ask(plainGoal, locate(document, startOfLastTactic(document, cursor)), token),
    server.ask(plainTermGoal, locate(document, cursor), token),
  ]);
  // Between tactics, the innermost term is the whole proof, whose type is no news.
  const isNews = expected && !/^by\s/.test(document.getText(asRange(expected.range)));
  return {
    heading: `${path.basename(document.fileName)}:${cursor.line + 1}:${cursor.character + 1}`,
    tactic: after ? compareGoals(before?.goals, after.goals) : undefined,
    expected: isNews ? parseGoal(expected.goal) : undefined,
    messages: messagesOn(document, cursor.line),
    holes: holes.map(({ range, name, type }) => ({
      line: range.start.line + 1,
      name: name ?? document.getText(asRange(range)),
      type,
      isCurrent: asRange(range).contains(cursor),
    })),
  };
}

/** The goals at the start of a tactic are those before it. A line's tactic starts after its bullet, its arm or its `by`. */
function startOfLastTactic(document: vscode.TextDocument, cursor: vscode.Position): vscode.Position {
  for (let line = cursor.line; line >= 0; line--) {
    const text = document.lineAt(line).text.slice(0, line === cursor.line ? cursor.character : undefined);
    const [lead = ''] = /^(?:.*:=\s*by\b|\s*(?:\||case\b).*?=>|\s*·)?\s*/.exec(text) ?? [];
    if (lead.length < text.length && !text.startsWith('--', lead.length)) {
      return new vscode.Position(line, lead.length);
    }
    if (lead.trim()) {
      break;
    }
  }
  return cursor;
}

function messagesOn(document: vscode.TextDocument, line: number): Message[] {
  return vscode.languages
    .getDiagnostics(document.uri)
    .filter(({ source, range }) => source === 'tinylean' && range.start.line <= line && line <= range.end.line)
    .map(({ severity, message }) => ({ severity: vscode.DiagnosticSeverity[severity].toLowerCase(), text: message }));
}
