// The data of the goal view. Nothing in this folder but view.ts knows of VS Code or Node, so any host can show it.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface TextEdit {
  range: Range;
  newText: string;
}

/** Printed terms, with the type of each part by its offsets in the text. Parts nest, and outer ones come first. */
export interface TypedText {
  text: string;
  parts: { start: number; end: number; type: string }[];
}

export interface Message {
  range: Range;
  severity: 'error' | 'warning' | 'information';
  text: string;
  /** What "Try this" offers. */
  suggestions: TextEdit[];
}

export const proofStateMethod = '$/tinylean/proofState';

/** The server's answer to {@link proofStateMethod}, whose parameters are a text document and a position. */
export interface ProofState {
  version: number | null;
  /** Null outside a tactic proof. */
  goals: TypedText[] | null;
  /** The goals before the tactic that led to these. */
  previous: string[] | null;
  expected: TypedText | null;
  /** Whether the declaration is a proof with no error and no `sorry`, in it or in what it uses. */
  isProved: boolean;
  /** Those of the whole file, as far as it is checked. */
  messages: Message[];
}

export interface Hypothesis {
  names: { text: string; isChanged: boolean }[];
  type: TypedText;
}

export interface Goal {
  /** The whole goal, as Lean prints it. */
  text: string;
  caseName: string | undefined;
  hypotheses: Hypothesis[];
  target: TypedText;
  isTargetChanged: boolean;
}

export interface TacticState {
  goals: Goal[];
  /** How many goals the last tactic closed. */
  closed: number;
}

/** What is wanted at one place. */
export interface Panel {
  heading: string;
  tactic?: TacticState;
  expected?: Goal;
  isProved?: boolean;
}

export interface HoleRow {
  range: Range;
  name: string;
  type: string;
  isCurrent: boolean;
}

/** What the host sends to the page. */
export interface Page {
  /** The place of the cursor, or a heading alone that says why there is nothing to show. */
  cursor: Panel;
  pinned: Panel[];
  /** Absent with no file to show. */
  file?: { uri: string; version: number | null; here: Message[]; elsewhere: Message[]; holes: HoleRow[] };
}

/** What the page sends to the host. */
export type PageEvent =
  | { kind: 'ready' | 'leave' | 'pin' }
  | { kind: 'unpin'; index: number }
  | { kind: 'copy'; text: string }
  | { kind: 'reveal'; position: Position }
  | { kind: 'edit'; uri: string; version: number | null; edit: TextEdit };
