// The server's additions to the Language Server Protocol.
import {
  NotificationType,
  RequestType,
  type Range,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageclient';
import { proofStateMethod, type ProofState } from './goals/model';

export interface Hole {
  range: Range;
  name: string;
  type: string;
}

export interface FileProgress {
  textDocument: TextDocumentIdentifier;
  processing: { range: Range }[];
}

export const proofState = new RequestType<TextDocumentPositionParams, ProofState | null, void>(proofStateMethod);
export const listHoles = new RequestType<{ textDocument: TextDocumentIdentifier }, Hole[] | null, void>('$/tinylean/holes');
export const fileProgress = new NotificationType<FileProgress>('$/lean/fileProgress');
export const finishedProofs = new RequestType<{ textDocument: TextDocumentIdentifier }, Range[] | null, void>(
  '$/tinylean/finishedProofs',
);
