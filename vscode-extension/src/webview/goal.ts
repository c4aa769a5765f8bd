import type { Goal, Hypothesis, TypedText } from '../goals/model';
import { element, type Content } from './elements';

export function renderGoal({ caseName, hypotheses, target, isTargetChanged }: Goal, tool: Content): HTMLElement {
  return element(
    'div',
    'goal',
    tool,
    caseName !== undefined && element('pre', 'case', `case ${caseName}`),
    ...hypotheses.map(renderHypothesis),
    element('pre', 'target', element('span', 'turnstile', '⊢ '), highlighted(isTargetChanged, renderTerm(target))),
  );
}

/** Shows the type of the innermost part of a goal that is under the pointer. */
export function showTypesOnHover(root: HTMLElement): void {
  const tip = element('pre', 'tip');
  tip.role = 'tooltip';
  const hide = () => {
    root.querySelector('.pointed')?.classList.remove('pointed');
    tip.remove();
  };
  root.addEventListener('mouseleave', hide);
  root.addEventListener('mouseover', ({ target }) => {
    hide();
    const term = target instanceof Element ? target.closest<HTMLElement>('.term') : null;
    if (term) {
      term.classList.add('pointed');
      tip.textContent = `${term.textContent} : ${term.dataset.type ?? ''}`;
      tip.style.left = '0';
      root.append(tip);
      const { left, bottom } = term.getBoundingClientRect();
      tip.style.left = `${Math.max(Math.min(left, window.innerWidth - tip.offsetWidth - 16), 0)}px`;
      tip.style.top = `${bottom + 2}px`;
    }
  });
}

function renderHypothesis({ names, type }: Hypothesis): HTMLElement {
  const isNew = names.every(({ isChanged }) => isChanged);
  const bound = names.flatMap(({ text, isChanged }) => [highlighted(isChanged && !isNew, element('span', 'name', text)), ' ']);
  return element('pre', 'hypothesis', highlighted(isNew, ...bound, ': ', renderTerm(type)));
}

function renderTerm({ text, parts }: TypedText): HTMLElement {
  let next = 0;
  const contentOf = (from: number, to: number): Content[] => {
    const content: Content[] = [];
    for (let part = parts[next]; part && part.end <= to; part = parts[next]) {
      next++;
      const term = element('span', 'term', ...contentOf(part.start, part.end));
      term.dataset.type = part.type;
      content.push(text.slice(from, part.start), term);
      from = part.end;
    }
    return [...content, text.slice(from, to)];
  };
  return element('span', '', ...contentOf(0, text.length));
}

function highlighted(isChanged: boolean, ...content: Content[]): HTMLElement {
  return element(isChanged ? 'mark' : 'span', '', ...content);
}
