// The server's additions to the Language Server Protocol.
import {
  NotificationType,
  RequestType,
  type Range,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageclient/node';

export interface Hole {
  range: Range;
  name?: string | null;
  type: string;
}

export interface TermGoal {
  goal: string;
  range: Range;
}

export interface FileProgress {
  textDocument: TextDocumentIdentifier;
  processing: { range: Range }[];
}

export const plainGoal = new RequestType<TextDocumentPositionParams, { goals: string[] } | null, void>('$/lean/plainGoal');
export const plainTermGoal = new RequestType<TextDocumentPositionParams, TermGoal | null, void>('$/lean/plainTermGoal');
export const listHoles = new RequestType<{ textDocument: TextDocumentIdentifier }, Hole[] | null, void>('$/tinylean/holes');
export const fileProgress = new NotificationType<FileProgress>('$/lean/fileProgress');
