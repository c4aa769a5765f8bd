// Colours come from the server's semantic tokens, so there is no second grammar, and users' own notation is coloured too.
import { LSPPlugin } from '@codemirror/lsp-client';
import { RangeSetBuilder, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { SemanticTokens } from 'vscode-languageserver-protocol';
import { ask, offsetOf } from './connection';

const recolour = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(recolour))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export async function highlight(view: EditorView): Promise<void> {
  const tokens = await ask<SemanticTokens>(view, 'textDocument/semanticTokens/full');
  const kinds = LSPPlugin.get(view)?.client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes;
  if (!tokens || !kinds) {
    return;
  }
  const marks = kinds.map((kind) => Decoration.mark({ class: `token-${kind}` }));
  const builder = new RangeSetBuilder<Decoration>();
  for (let index = 0, line = 0, character = 0; index < tokens.data.length; index += 5) {
    const [lines = 0, characters = 0, length = 0, kind = 0] = tokens.data.slice(index, index + 4);
    line += lines;
    character = lines === 0 ? character + characters : characters;
    const [from, mark] = [offsetOf(view.state.doc, { line, character }), marks[kind]];
    if (mark && length > 0) {
      builder.add(from, from + length, mark);
    }
  }
  view.dispatch({ effects: recolour.of(builder.finish()) });
}
