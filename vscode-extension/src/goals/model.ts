// What the extension and the goal view's page say to each other.

export interface Hypothesis {
  names: { text: string; isChanged: boolean }[];
  type: string;
}

export interface Goal {
  caseName: string | undefined;
  hypotheses: Hypothesis[];
  target: string;
  isTargetChanged: boolean;
}

export interface TacticState {
  goals: Goal[];
  /** How many goals the last tactic closed. */
  closed: number;
}

export interface Message {
  severity: string;
  text: string;
}

export interface HoleRow {
  line: number;
  name: string;
  type: string;
  isCurrent: boolean;
}

export interface Page {
  /** The file and the place in it, or else why there is nothing to show. */
  heading: string;
  tactic?: TacticState;
  expected?: Goal;
  messages?: Message[];
  holes?: HoleRow[];
}

export type PageEvent = { kind: 'ready' } | { kind: 'leave' } | { kind: 'reveal'; hole: number };
