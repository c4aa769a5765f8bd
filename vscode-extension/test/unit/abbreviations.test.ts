import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AbbreviationProvider, Range, type Change } from '@leanprover/unicode-input';
import { endsInLiteral, Tracker } from '../../src/abbreviations/tracker';

const symbols = new AbbreviationProvider({ abbreviationCharacter: '\\', customTranslations: {}, eagerReplacementEnabled: true });

/** Types into an editor that gets to make the replacements only after every so many keys, and at the end. */
function typed(keys: string, keysPerPause: number): string {
  const tracker = new Tracker(symbols);
  let text = '';
  const apply = (changes: Change[]) => {
    for (const { range, newText } of changes.toSorted((first, second) => second.range.offset - first.range.offset)) {
      text = text.slice(0, range.offset) + newText + text.slice(range.offset + range.length);
    }
    tracker.change(changes, () => true);
    tracker.moveCursors([text.length]);
  };
  Array.from(keys).forEach((key, index) => {
    apply([{ range: new Range(text.length, 0), newText: key }]);
    const due = tracker.due();
    if (index % keysPerPause === 0 || index === keys.length - 1) {
      apply(due);
    }
  });
  return text;
}

for (const [keys, expected] of [
  ['\\forall x, x \\to \\alpha ', '∀ x, x → α '],
  ['\\<a, b\\>\\to\\not ', '⟨a, b⟩→¬ '],
  ['h\\1 \\\\ x\\^2 ', 'h₁ \\ x² '],
  ['a \\ b', 'a \\ b'],
] as const) {
  test(`${keys} gives ${expected} at any speed`, () => {
    for (let keysPerPause = 1; keysPerPause <= keys.length; keysPerPause++) {
      assert.equal(typed(keys, keysPerPause), expected, `with a pause every ${keysPerPause} keys`);
    }
  });
}

test('a backslash in a string or a character is an escape', () => {
  assert.deepEqual(
    ['#eval "a', '#eval "a\\"b', "#eval '"].filter((line) => !endsInLiteral(line)),
    [],
  );
  assert.deepEqual(['#eval "a" ', "f '\"' ", "h'", '-- a 5" nail '].filter(endsInLiteral), []);
});
