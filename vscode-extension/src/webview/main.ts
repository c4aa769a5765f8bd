// The goal view's page. It is built from elements and text nodes alone, so source text can never become markup.
import type { Goal, HoleRow, Hypothesis, Page, PageEvent, TacticState } from '../goals/model';

type Content = Node | string | false | undefined;

const host = acquireVsCodeApi<string[]>();
const collapsed = new Set(host.getState());

window.addEventListener('message', ({ data }: MessageEvent<Page>) => {
  const focused = document.activeElement?.id;
  document.body.replaceChildren(render(data));
  document.getElementById(focused ?? '')?.focus({ preventScroll: true });
});

window.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') {
    tell({ kind: 'leave' });
  } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    const stops = Array.from(document.querySelectorAll<HTMLElement>('summary, details[open] button'));
    const current = stops.findIndex((stop) => stop === document.activeElement);
    stops[Math.max(current + (event.key === 'ArrowDown' ? 1 : -1), 0)]?.focus();
    event.preventDefault();
  }
});

tell({ kind: 'ready' });

function tell(event: PageEvent): void {
  host.postMessage(event);
}

function render({ heading, tactic, expected, messages, holes = [] }: Page): HTMLElement {
  const isIdle = messages?.length === 0 && !tactic && !expected;
  return element(
    'main',
    '',
    element('p', 'heading', heading),
    isIdle && element('p', 'note', 'Put the cursor in a proof or on a hole to see what is wanted there.'),
    tactic && section('Goals', tactic.goals.length, ...renderTactic(tactic)),
    expected && section('Expected type', 0, renderGoal(expected)),
    messages?.[0] &&
      section('Messages', messages.length, ...messages.map(({ severity, text }) => element('pre', `message ${severity}`, text))),
    holes[0] && section('Holes', holes.length, ...holes.map(renderHole)),
  );
}

function renderTactic({ goals, closed }: TacticState): Content[] {
  if (goals.length === 0) {
    return [element('p', 'done', '✓ No goals')];
  }
  return [
    closed > 0 && element('p', 'done', closed === 1 ? '✓ One goal closed' : `✓ ${closed} goals closed`),
    ...goals.map(renderGoal),
  ];
}

function renderGoal({ caseName, hypotheses, target, isTargetChanged }: Goal): HTMLElement {
  return element(
    'div',
    'goal',
    caseName !== undefined && element('pre', 'case', `case ${caseName}`),
    ...hypotheses.map(renderHypothesis),
    element('pre', 'target', element('span', 'turnstile', '⊢ '), highlighted(isTargetChanged, target)),
  );
}

function renderHypothesis({ names, type }: Hypothesis): HTMLElement {
  const isNew = names.every(({ isChanged }) => isChanged);
  const bound = names.flatMap(({ text, isChanged }) => [highlighted(isChanged && !isNew, element('span', 'name', text)), ' ']);
  return element('pre', 'hypothesis', highlighted(isNew, ...bound, `: ${type}`));
}

function renderHole({ line, name, type, isCurrent }: HoleRow, index: number): HTMLElement {
  const row = element('button', 'hole', element('span', 'line', `${line}`), element('span', 'name', name), ` : ${type}`);
  row.id = `hole-${index}`;
  row.title = type;
  row.ariaCurrent = String(isCurrent);
  row.addEventListener('click', () => tell({ kind: 'reveal', hole: index }));
  return row;
}

function highlighted(isChanged: boolean, ...content: Content[]): HTMLElement {
  const span = element(isChanged ? 'mark' : 'span', '', ...content);
  span.title = isChanged ? 'Changed by the last tactic' : '';
  return span;
}

function section(title: string, count: number, ...content: Content[]): HTMLElement {
  const summary = element('summary', '', title, count > 0 && element('span', 'count', `${count}`));
  summary.id = title;
  const details = element('details', '', summary, ...content);
  details.open = !collapsed.has(title);
  details.addEventListener('toggle', () => {
    collapsed[details.open ? 'delete' : 'add'](title);
    host.setState([...collapsed]);
  });
  return details;
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...content.filter((child) => child !== false && child !== undefined));
  return created;
}
