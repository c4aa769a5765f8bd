import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentService } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import {
  formatKeymap,
  hoverTooltips,
  jumpToDefinitionKeymap,
  renameKeymap,
  serverCompletionSource,
} from '@codemirror/lsp-client';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { activateHover, EditorView, highlightActiveLineGutter, keymap, lineNumbers, type Command } from '@codemirror/view';
import { abbreviations, isAbbreviating } from './abbreviations';
import { offerActions } from './actions';
import { colours } from './highlighting';
import type { Language } from './links';
import { theme } from './theme';

/** All that the editor does with a text. Tab does not indent, so that the keyboard can always leave. */
export function editing(language: Language): Extension {
  return [
    theme,
    colours,
    lineNumbers(),
    highlightActiveLineGutter(),
    history(),
    bracketMatching({ brackets: '()[]{}⟨⟩' }),
    indentation,
    abbreviations(language),
    autocompletion({ override: [complete], icons: false }),
    hoverTooltips(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
    EditorState.languageData.of(() => [{ commentTokens: { line: '--' } }]),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'Mod-.', run: always((view) => void offerActions(view)) },
      {
        key: 'Mod-i',
        run: always((view) => activateHover(view, view.state.selection.main.head, 1, { until: ({ selection }) => !!selection })),
      },
    ]),
    keymap.of(
      [defaultKeymap, historyKeymap, searchKeymap, lintKeymap, formatKeymap, renameKeymap, jumpToDefinitionKeymap].flat(),
    ),
  ];
}

/** A request that an edit has overtaken is refused, and the edit asks again. */
const complete: CompletionSource = async (context) => {
  try {
    return isAbbreviating(context.view) ? null : await serverCompletionSource(context);
  } catch {
    return null;
  }
};

/** A line is indented like the one above, and further after one that opens a block. */
const indentation = indentService.of((context, offset) => {
  const { text, from } = context.lineAt(offset, -1);
  return context.lineIndent(from, -1) + (/(\b(by|do|where)|:=|=>|^\s*·.*)\s*$/.test(text) ? context.unit : 0);
});

function always(action: (view: EditorView) => void): Command {
  return (view) => {
    action(view);
    return true;
  };
}
