import { Range, TrackedAbbreviation, type AbbreviationProvider, type Change } from '@leanprover/unicode-input';

const cursorMark = '$CURSOR';

export interface Replacement extends Change {
  /** Where in the new text the cursor belongs, for symbols that come in pairs. */
  cursor: number | undefined;
}

/**
 * The abbreviations being typed in one document. One is forgotten only when its replacement shows up as a change. An editor
 * rejects an edit if a key arrives meanwhile, and then the replacement is simply still due, at its new place.
 */
export class Tracker {
  private readonly open = new Set<TrackedAbbreviation>();
  private readonly left = new WeakSet<TrackedAbbreviation>();

  constructor(private readonly symbols: AbbreviationProvider) {}

  get ranges(): Range[] {
    return [...this.open].map(({ range }) => range);
  }

  /** Takes the changes of one edit. A backslash at an offset where `mayStart` holds starts an abbreviation. */
  change(changes: Change[], mayStart: (offset: number) => boolean): void {
    for (const { range, newText } of changes.toSorted((first, second) => second.range.offset - first.range.offset)) {
      let isSpent = false;
      for (const abbreviation of this.open) {
        const { isAffected, shouldStopTracking } = abbreviation.processChange(range, newText);
        isSpent ||= isAffected || shouldStopTracking;
        if (shouldStopTracking) {
          this.open.delete(abbreviation);
        }
      }
      if (newText === '\\' && !isSpent && mayStart(range.offset)) {
        this.open.add(new TrackedAbbreviation(new Range(range.offset + 1, 0), '', this.symbols));
      }
    }
  }

  /** Ends the abbreviations that no cursor is in. */
  moveCursors(offsets: number[]): void {
    for (const abbreviation of this.open) {
      if (!offsets.some((offset) => abbreviation.range.containsRange(new Range(offset, 0)))) {
        this.left.add(abbreviation);
      }
    }
  }

  /** The replacements to make now. */
  due(): Replacement[] {
    const replacements: Replacement[] = [];
    for (const abbreviation of this.open) {
      if (abbreviation.finished || this.left.has(abbreviation) || abbreviation.isAbbreviationUniqueAndComplete) {
        const symbol = abbreviation.matchingSymbol;
        if (typeof symbol === 'string') {
          const cursor = symbol.includes(cursorMark) ? symbol.indexOf(cursorMark) : undefined;
          replacements.push({ range: abbreviation.range, newText: symbol.replace(cursorMark, ''), cursor });
        } else {
          this.open.delete(abbreviation);
        }
      }
    }
    return replacements;
  }
}

/** Whether a line ends inside a string or at the start of a character, where a backslash is an escape. */
export function endsInLiteral(line: string): boolean {
  const rest = line.replace(/'(?:[^\\]|\\.)'|"(?:[^"\\]|\\.)*"|--.*/g, ' ');
  return rest.includes('"') || /(?:^|[\s([,])'$/.test(rest);
}
