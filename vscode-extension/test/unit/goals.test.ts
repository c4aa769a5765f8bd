import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareGoals } from '../../src/goals/compare';

/** Shows each goal on one line, with what changed in brackets. */
function check(before: string[] | undefined, after: string[], expected: string): void {
  const marked = (text: string, isChanged: boolean) => (isChanged ? `[${text}]` : text);
  const { goals, closed } = compareGoals(before, after);
  const shown = goals.map(({ caseName, hypotheses, target, isTargetChanged }) => {
    const context = hypotheses.map(
      ({ names, type }) => `${names.map((name) => marked(name.text, name.isChanged)).join(' ')} : ${type}`,
    );
    return `${caseName ?? '-'}: ${context.join(', ')} ⊢ ${marked(target, isTargetChanged)}`;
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
  check(undefined, ['f :\n  (n : Nat) → Nat\n⊢ f 0 =\n  (1 : Nat)'], '-: f :   (n : Nat) → Nat ⊢ f 0 =\n  (1 : Nat); 0 closed'));
