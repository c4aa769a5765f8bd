import type { Goal, TacticState, TypedText } from './model';

/** Reads a goal as Lean prints it. An indented line goes on with the one above. */
export function parseGoal(printed: TypedText): Goal {
  const { text } = printed;
  const goal: Goal = { text, caseName: undefined, hypotheses: [], target: slice(printed, 0, 0), isTargetChanged: false };
  let end = -1;
  for (const entry of text.split(/\n(?=\S)/)) {
    end += entry.length + 1;
    const [, names, type = ''] = /^(.*?) :\s(.*)$/s.exec(entry) ?? [];
    if (entry.startsWith('⊢')) {
      goal.target = slice(printed, end - entry.slice(1).trimStart().length, end);
    } else if (names !== undefined) {
      goal.hypotheses.push({
        names: names.split(' ').map((name) => ({ text: name, isChanged: false })),
        type: slice(printed, end - type.length, end),
      });
    } else if (entry.startsWith('case ')) {
      goal.caseName = entry.slice('case '.length);
    }
  }
  return goal;
}

/** Marks what a tactic changed. Tactics work on the first goal, so every goal that is new is compared with that one. */
export function compareGoals(before: string[] | null, after: TypedText[]): TacticState {
  const [first] = before ?? [];
  const goals = after.map((goal) =>
    first === undefined || before?.includes(goal.text)
      ? parseGoal(goal)
      : mark(parseGoal({ text: first, parts: [] }), parseGoal(goal)),
  );
  return { goals, closed: Math.max((before?.length ?? 0) - after.length, 0) };
}

function mark(old: Goal, goal: Goal): Goal {
  const oldTypes = new Map(old.hypotheses.flatMap(({ names, type }) => names.map(({ text }) => [text, type.text] as const)));
  return {
    ...goal,
    hypotheses: goal.hypotheses.map(({ names, type }) => ({
      names: names.map(({ text }) => ({ text, isChanged: oldTypes.get(text) !== type.text })),
      type,
    })),
    isTargetChanged: goal.target.text !== old.target.text,
  };
}

function slice({ text, parts }: TypedText, from: number, to: number): TypedText {
  return {
    text: text.slice(from, to),
    parts: parts
      .filter(({ start, end }) => from <= start && end <= to)
      .map(({ start, end, type }) => ({ start: start - from, end: end - from, type })),
  };
}
