import type { Goal, TacticState } from './model';

/** Reads a goal as Lean prints it. An indented line goes on with the one above. */
export function parseGoal(text: string): Goal {
  const goal: Goal = { caseName: undefined, hypotheses: [], target: '', isTargetChanged: false };
  for (const entry of text.split(/\n(?=\S)/)) {
    const [, names, type = ''] = /^(.*?) :\s(.*)$/s.exec(entry) ?? [];
    if (entry.startsWith('⊢')) {
      goal.target = entry.slice(1).trimStart();
    } else if (names !== undefined) {
      goal.hypotheses.push({ names: names.split(' ').map((name) => ({ text: name, isChanged: false })), type });
    } else if (entry.startsWith('case ')) {
      goal.caseName = entry.slice('case '.length);
    }
  }
  return goal;
}

/** Marks what a tactic changed. Tactics work on the first goal, so every goal that is new is compared with that one. */
export function compareGoals(before: string[] | undefined, after: string[]): TacticState {
  const [first] = before ?? [];
  const goals = after.map((text) =>
    first === undefined || before?.includes(text) ? parseGoal(text) : mark(parseGoal(first), parseGoal(text)),
  );
  return { goals, closed: Math.max((before?.length ?? 0) - after.length, 0) };
}

function mark(old: Goal, goal: Goal): Goal {
  const oldTypes = new Map(old.hypotheses.flatMap(({ names, type }) => names.map(({ text }) => [text, type] as const)));
  return {
    ...goal,
    hypotheses: goal.hypotheses.map(({ names, type }) => ({
      names: names.map(({ text }) => ({ text, isChanged: oldTypes.get(text) !== type })),
      type,
    })),
    isTargetChanged: goal.target !== old.target,
  };
}
