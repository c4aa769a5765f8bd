import type { EditorView } from '@codemirror/view';
import type { CodeAction } from 'vscode-languageserver-protocol';
import { button } from '../../vscode-extension/src/webview/elements';
import { applyEdits, ask, positionOf } from './connection';
import { announce, controls } from './controls';

const menu = controls.actions;

menu.addEventListener('click', () => menu.close());
menu.addEventListener('keydown', ({ key }) => {
  const focused = document.activeElement;
  const next = key === 'ArrowDown' ? focused?.nextElementSibling : key === 'ArrowUp' && focused?.previousElementSibling;
  if (next instanceof HTMLElement) {
    next.focus();
  }
});

/** Offers the fixes and the steps on a hole that the server has at the cursor. */
export async function offerActions(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const range = { start: positionOf(doc, selection.main.from), end: positionOf(doc, selection.main.to) };
  const actions = await ask<CodeAction[]>(view, 'textDocument/codeAction', { range, context: { diagnostics: [] } });
  if (actions?.length === 0) {
    announce('There is nothing to do here. Put the cursor on an error, a hole or a sorry.');
  } else if (actions) {
    announce('');
    menu.replaceChildren(
      ...actions.map((action, index) => button(`action-${index}`, '', () => void take(view, action), action.title)),
    );
    menu.showModal();
  }
}

async function take(view: EditorView, action: CodeAction): Promise<void> {
  menu.close();
  const edit = action.edit ?? (await ask<CodeAction>(view, 'codeAction/resolve', action))?.edit;
  applyEdits(view, Object.values(edit?.changes ?? {}).flat());
}
