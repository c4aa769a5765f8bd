import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareGoals, parseGoal } from '../../src/goals/compare';
import { Pages } from '../../src/goals/pages';

/** Shows each goal on one line, with what changed in brackets. */
function check(before: string[] | null, after: string[], expected: string): void {
  const marked = (text: string, isChanged: boolean) => (isChanged ? `[${text}]` : text);
  const { goals, closed } = compareGoals(
    before,
    after.map((text) => ({ text, parts: [] })),
  );
  const shown = goals.map(({ caseName, hypotheses, target, isTargetChanged }) => {
    const context = hypotheses.map(
      ({ names, type }) => `${names.map((name) => marked(name.text, name.isChanged)).join(' ')} : ${type.text}`,
    );
    return `${caseName ?? '-'}: ${context.join(', ')} ⊢ ${marked(target.text, isTargetChanged)}`;
  });
  assert.equal([...shown, `${closed} closed`].join('; '), expected);
}

test('a name that joins a group is marked alone', () =>
  check(['a : Nat\n⊢ ∀ b, a = b'], ['a b : Nat\n⊢ a = b'], '-: a [b] : Nat ⊢ [a = b]; 0 closed'));

test('a rewritten hypothesis is marked, and the target is not', () =>
  check(['h : a = b\n⊢ p'], ['h : b = b\n⊢ p'], '-: [h] : b = b ⊢ p; 0 closed'));

test('goals that the tactic did not touch are not marked', () =>
  check(['case left\n⊢ p', 'case right\nh : q\n⊢ q'], ['case right\nh : q\n⊢ q'], 'right: h : q ⊢ q; 1 closed'));

test('an indented line goes on with the one above', () =>
  check(null, ['f :\n  (n : Nat) → Nat\n⊢ f 0 =\n  (1 : Nat)'], '-: f :   (n : Nat) → Nat ⊢ f 0 =\n  (1 : Nat); 0 closed'));

test('the types of parts go with their hypothesis or target', () => {
  const { hypotheses, target } = parseGoal({
    text: 'h : p\n⊢ f x',
    parts: [
      { start: 4, end: 5, type: 'Prop' },
      { start: 10, end: 11, type: 'Nat' },
    ],
  });
  assert.deepEqual(hypotheses[0]?.type, { text: 'p', parts: [{ start: 0, end: 1, type: 'Prop' }] });
  assert.deepEqual(target, { text: 'f x', parts: [{ start: 2, end: 3, type: 'Nat' }] });
});

for (const [title, [startLine, startCharacter, endLine, endCharacter], newText, expected] of [
  ['lines added above', [0, 0, 0, 0], 'a\r\nb\r\n', 'A:5:5'],
  ['text added before it on its line', [2, 0, 2, 1], 'abc', 'A:3:7'],
  ['its line joined to the one above', [1, 6, 2, 0], '', 'A:2:11'],
  ['the text around it replaced', [2, 2, 3, 0], 'x', 'A:3:4'],
  ['text added at it', [2, 4, 2, 4], 'x', 'A:3:5'],
] as const) {
  test(`a pin keeps its place with ${title}`, async () => {
    const pages = new Pages();
    const place = { uri: 'a', name: 'A', position: { line: 2, character: 4 } };
    const range = { start: { line: startLine, character: startCharacter }, end: { line: endLine, character: endCharacter } };
    pages.pin(place);
    pages.edited('a', { range, newText });
    pages.edited('another', { range, newText });
    const { pinned } = await pages.at(place, [], () => Promise.resolve(undefined));
    assert.equal(pinned.map(({ heading }) => heading).join(), expected);
  });
}
