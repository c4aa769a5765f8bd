import { compareGoals, parseGoal } from './compare';
import type { HoleRow, Message, Page, Panel, Position, ProofState, Range, TextEdit } from './model';

export interface Place {
  uri: string;
  /** What to call the file. */
  name: string;
  position: Position;
}

/** Asks the server for the proof state at a place. Undefined if there is no answer. */
export type Ask = (place: Place) => Promise<ProofState | null | undefined>;

/** Puts the goal view's pages together, and keeps the pinned places where they belong as the text changes. */
export class Pages {
  private pins: Place[] = [];

  pin(place: Place): void {
    if (!this.pins.some(({ uri, position }) => uri === place.uri && compare(position, place.position) === 0)) {
      this.pins.push(place);
    }
  }

  unpin(index: number): void {
    this.pins.splice(index, 1);
  }

  /** To be told of each edit in turn. */
  edited(uri: string, edit: TextEdit): void {
    this.pins = this.pins.map((pin) => (pin.uri === uri ? { ...pin, position: moved(pin.position, edit) } : pin));
  }

  closed(uri: string): void {
    this.pins = this.pins.filter((pin) => pin.uri !== uri);
  }

  async at(cursor: Place, holes: readonly Omit<HoleRow, 'isCurrent'>[], ask: Ask): Promise<Page> {
    const [state, pinned] = await Promise.all([
      ask(cursor),
      Promise.all(this.pins.map(async (pin) => panelOf(pin, await ask(pin)))),
    ]);
    const { line } = cursor.position;
    const isHere = ({ range }: Message) => range.start.line <= line && line <= range.end.line;
    const messages = state?.messages ?? [];
    return {
      cursor: panelOf(cursor, state),
      pinned,
      file: {
        uri: cursor.uri,
        version: state?.version ?? null,
        here: messages.filter(isHere),
        elsewhere: messages.filter((message) => !isHere(message)),
        holes: holes.map((hole) => ({ ...hole, isCurrent: contains(hole.range, cursor.position) })),
      },
    };
  }
}

/** A page that only says why there is nothing to show. */
export function notice(heading: string): Page {
  return { cursor: { heading }, pinned: [] };
}

function panelOf({ name, position }: Place, state: ProofState | null | undefined): Panel {
  return {
    heading: `${name}:${position.line + 1}:${position.character + 1}`,
    tactic: state?.goals ? compareGoals(state.previous, state.goals) : undefined,
    expected: state?.expected ? parseGoal(state.expected) : undefined,
    isProved: state?.isProved,
  };
}

/** A position inside the replaced text goes to the end of the new text. One just before it stays. */
function moved(position: Position, { range, newText }: TextEdit): Position {
  if (compare(position, range.start) <= 0) {
    return position;
  }
  const lines = newText.split(/\r\n|\r|\n/);
  const end = {
    line: range.start.line + lines.length - 1,
    character: (lines.length === 1 ? range.start.character : 0) + (lines.at(-1) ?? '').length,
  };
  if (position.line > range.end.line) {
    return { line: position.line + end.line - range.end.line, character: position.character };
  }
  return compare(position, range.end) <= 0 ? end : { ...end, character: end.character + position.character - range.end.character };
}

function contains({ start, end }: Range, position: Position): boolean {
  return compare(start, position) <= 0 && compare(position, end) <= 0;
}

function compare(first: Position, second: Position): number {
  return first.line - second.line || first.character - second.character;
}
