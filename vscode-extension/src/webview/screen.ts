import type { Goal, HoleRow, Message, Page, PageEvent, Panel, Position, TacticState } from '../goals/model';
import { button, element, type Content } from './elements';
import { renderGoal, showTypesOnHover } from './goal';

/** Draws the goal view into an element, with media/goals.css. It needs only the DOM: pages come in, and events go out. */
export class GoalScreen {
  private shown = '';

  /** @param collapsed The titles of the sections that are closed. It changes as the user opens and closes them. */
  constructor(
    private readonly root: HTMLElement,
    private readonly tell: (event: PageEvent) => void,
    private readonly collapsed: Pick<Set<string>, 'has'> & Record<'add' | 'delete', (title: string) => unknown> = new Set<string>(),
  ) {
    showTypesOnHover(root);
    root.addEventListener('keydown', (event) => this.press(event));
  }

  /** A page that is the same as the last is not drawn again, which would drop the reader's selection and tooltip. */
  show(page: Page): void {
    const content = JSON.stringify(page);
    if (content !== this.shown) {
      this.shown = content;
      this.draw(page);
    }
  }

  private draw({ cursor, pinned, file }: Page): void {
    const focused = this.root.contains(document.activeElement) ? document.activeElement?.id : undefined;
    const pin = file && button('pin', 'tool', () => this.tell({ kind: 'pin' }), 'Pin');
    const isIdle = file?.here.length === 0 && !cursor.tactic && !cursor.expected;
    this.root.replaceChildren(
      element(
        'main',
        '',
        ...pinned.map((panel, index) => this.renderPinned(panel, index)),
        element('p', 'heading', cursor.heading, (cursor.tactic ?? cursor.expected) && pin),
        isIdle && element('p', 'note', 'Put the cursor in a proof or on a hole to see what is wanted there.'),
        cursor.tactic && this.section('Goals', cursor.tactic.goals.length, this.renderTactic(cursor.tactic, cursor, 'goal')),
        cursor.expected && this.section('Expected type', 0, [this.renderGoal(cursor.expected, 'expected')]),
        ...(file ? this.renderFile(file) : []),
      ),
    );
    document.getElementById(focused ?? '')?.focus({ preventScroll: true });
  }

  private press(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      this.tell({ kind: 'leave' });
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const stops = Array.from(this.root.querySelectorAll<HTMLElement>('summary, button')).filter((stop) => stop.checkVisibility());
      const current = stops.findIndex((stop) => stop === document.activeElement);
      stops[Math.max(current + (event.key === 'ArrowDown' ? 1 : -1), 0)]?.focus();
      event.preventDefault();
    }
  }

  private renderPinned(panel: Panel, index: number): HTMLElement {
    const id = `pinned-${index}`;
    const unpin = button(id, 'tool', () => this.tell({ kind: 'unpin', index }), 'Unpin');
    const content = panel.tactic
      ? this.renderTactic(panel.tactic, panel, id)
      : [panel.expected ? this.renderGoal(panel.expected, `${id}-expected`) : element('p', 'note', 'Nothing is wanted here now.')];
    return element('section', 'pinned', element('p', 'heading', panel.heading, unpin), ...content);
  }

  private renderTactic({ goals, closed }: TacticState, { isProved }: Panel, id: string): Content[] {
    if (goals.length === 0) {
      return [isProved ? element('p', 'done', '✓ No goals') : element('p', 'note', 'No goals here')];
    }
    return [
      closed > 0 && element('p', 'note', closed === 1 ? 'One goal closed' : `${closed} goals closed`),
      ...goals.map((goal, index) => this.renderGoal(goal, `${id}-${index}`)),
    ];
  }

  private renderGoal(goal: Goal, id: string): HTMLElement {
    return renderGoal(goal, this.copier(goal.text, id));
  }

  private renderFile({ uri, version, here, elsewhere, holes }: NonNullable<Page['file']>): Content[] {
    const renderMessage = ({ range, severity, text, suggestions }: Message, id: string, showsLine: boolean) =>
      element(
        'div',
        `message ${severity}`,
        this.copier(text, id),
        showsLine && button(id, 'line', () => this.reveal(range.start), `${range.start.line + 1}`),
        element(
          'pre',
          '',
          suggestions.length > 0 ? 'Try this:' : text,
          ...suggestions.map((edit, index) =>
            button(`${id}-${index}`, 'suggestion', () => this.tell({ kind: 'edit', uri, version, edit }), edit.newText),
          ),
        ),
      );
    const list = (title: string, messages: Message[], id: string) =>
      messages.length > 0 &&
      this.section(
        title,
        messages.length,
        messages.map((message, index) => renderMessage(message, `${id}-${index}`, messages === elsewhere)),
      );
    return [
      list('Messages', here, 'here'),
      holes.length > 0 &&
        this.section(
          'Holes',
          holes.length,
          holes.map((hole, index) => this.renderHole(hole, index)),
        ),
      list('Elsewhere in the file', elsewhere, 'elsewhere'),
    ];
  }

  private renderHole({ range: { start }, name, type, isCurrent }: HoleRow, index: number): HTMLElement {
    const content = [element('span', 'line', `${start.line + 1}`), element('span', 'name', name), ` : ${type}`];
    const row = button(`hole-${index}`, 'hole', () => this.reveal(start), ...content);
    row.title = type;
    row.ariaCurrent = String(isCurrent);
    return row;
  }

  private reveal(position: Position): void {
    this.tell({ kind: 'reveal', position });
  }

  private copier(text: string, id: string): HTMLElement {
    return button(`copy-${id}`, 'tool', () => this.tell({ kind: 'copy', text }), 'Copy');
  }

  private section(title: string, count: number, content: Content[]): HTMLElement {
    const summary = element('summary', '', title, count > 0 && element('span', 'count', `${count}`));
    summary.id = title;
    const details = element('details', '', summary, ...content);
    details.open = !this.collapsed.has(title);
    details.addEventListener('toggle', () => this.collapsed[details.open ? 'delete' : 'add'](title));
    return details;
  }
}
