import type { Text } from '@codemirror/state';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { proofStateMethod, type HoleRow, type PageEvent, type ProofState } from '../../vscode-extension/src/goals/model';
import { notice, Pages, type Place } from '../../vscode-extension/src/goals/pages';
import { GoalScreen } from '../../vscode-extension/src/webview/screen';
import { coalesce } from './coalesce';
import { applyEdits, ask, offsetOf, positionOf, uriOf } from './connection';
import { announce } from './controls';

/** Hosts the extension's goal view beside the editor. */
export class GoalPane {
  readonly refresh = coalesce(0, () => this.render());
  private readonly screen: GoalScreen;
  private pages = new Pages();
  private name = '';
  private holes: Omit<HoleRow, 'isCurrent'>[] = [];

  /** The text that the screen speaks of. */
  private shown: Text | undefined;

  constructor(
    root: HTMLElement,
    private readonly view: EditorView,
  ) {
    this.screen = new GoalScreen(root, (event) => this.handle(event));
    this.screen.show(notice('Loading the checker…'));
  }

  open(name: string): void {
    [this.name, this.pages, this.holes] = [name, new Pages(), []];
    this.refresh();
  }

  follow({ changes, startState: { doc }, docChanged, selectionSet }: ViewUpdate): void {
    const edits: [number, number, Text][] = [];
    changes.iterChanges((from, to, _newFrom, _newTo, inserted) => edits.unshift([from, to, inserted]));
    for (const [from, to, inserted] of edits) {
      const range = { start: positionOf(doc, from), end: positionOf(doc, to) };
      this.pages.edited(uriOf(this.name), { range, newText: inserted.toString() });
    }
    if (docChanged || selectionSet) {
      this.refresh();
    }
  }

  /** The list of holes waits for the whole file, which the goals must not. */
  async checked(): Promise<void> {
    this.holes = (await ask(this.view, '$/tinylean/holes')) ?? this.holes;
    this.refresh();
  }

  private get cursor(): Place {
    const { doc, selection } = this.view.state;
    return { uri: uriOf(this.name), name: this.name, position: positionOf(doc, selection.main.head) };
  }

  private async render(): Promise<void> {
    const { doc } = this.view.state;
    const page = await this.pages.at(this.cursor, this.holes, ({ position }) =>
      ask<ProofState>(this.view, proofStateMethod, { position }),
    );
    if (doc === this.view.state.doc) {
      this.shown = doc;
      this.screen.show(page);
    }
  }

  private handle(event: PageEvent): void {
    const { view } = this;
    switch (event.kind) {
      case 'leave':
        view.focus();
        break;
      case 'reveal':
        view.dispatch({ selection: { anchor: offsetOf(view.state.doc, event.position) }, scrollIntoView: true });
        view.focus();
        break;
      case 'copy':
        void copy(event.text).then((isCopied) => isCopied || announce('The browser does not allow copying here.'));
        break;
      case 'edit':
        applyEdits(view, this.shown === view.state.doc ? [event.edit] : []);
        break;
      case 'pin':
        this.pages.pin(this.cursor);
        this.refresh();
        break;
      case 'unpin':
        this.pages.unpin(event.index);
        this.refresh();
        break;
    }
  }
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
