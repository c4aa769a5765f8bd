import { EditorView } from '@codemirror/view';

/** The colours are those of style.css, so they follow the system's light or dark scheme. */
export const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '15px / 1.5 var(--mono)' },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-gutters': { border: 0, backgroundColor: 'var(--background)', color: 'var(--faint)' },
  '.cm-activeLineGutter': { backgroundColor: 'transparent', color: 'var(--text)' },
  '.cm-panels, .cm-tooltip': { borderColor: 'var(--border)', backgroundColor: 'var(--surface)', color: 'var(--text)' },
  '.cm-button, .cm-textfield': { borderColor: 'var(--border)', background: 'var(--background)' },
  '.cm-tooltip-hover': { maxWidth: 'min(44em, 95vw)', maxHeight: '40vh', overflow: 'auto' },
  '.cm-diagnostic, .cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { backgroundColor: 'var(--selection)', color: 'inherit' },
  '.cm-completionDetail': { color: 'var(--faint)', fontStyle: 'normal' },
});
