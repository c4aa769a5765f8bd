import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

const files: Record<string, string> = {
  'source.tinylean': '../grammars/tinylean.tmLanguage.json',
  'markdown.tinylean.codeblock': '../grammars/markdown-injection.tmLanguage.json',
};

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: (scope) => Promise.resolve(parseRawGrammar(readFileSync(files[scope] ?? '', 'utf8'), files[scope])),
});

/** The expected text shows each highlighted piece as `⟦kind text⟧`, where the kind is the first word of its scope. */
async function check(expected: string, scope = 'source.tinylean'): Promise<void> {
  const grammar = await registry.loadGrammar(scope);
  assert.ok(grammar);
  let state = INITIAL;
  const lines = expected.replace(/⟦\w+ |⟧/g, '').split('\n');
  const shown = lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const pieces: { kind: string | undefined; text: string }[] = [];
    for (const { startIndex, endIndex, scopes } of tokens) {
      const [kind] =
        /^(?:comment|string|keyword|storage|entity|support|constant|invalid|variable)/.exec(scopes.at(-1) ?? '') ?? [];
      const last = pieces.at(-1);
      const text = line.slice(startIndex, endIndex);
      if (last && last.kind === kind) {
        last.text += text;
      } else {
        pieces.push({ kind, text });
      }
    }
    return pieces.map(({ kind, text }) => (kind ? `⟦${kind} ${text}⟧` : text)).join('');
  });
  assert.equal(shown.join('\n'), expected);
}

test('comments nest', () => check('⟦comment /- a /- b -/⟧\n⟦comment def -/⟧ x ⟦comment -- /-⟧\ny'));

test('a declaration has a name', () =>
  check('⟦storage @[simp]⟧ ⟦storage private⟧ ⟦storage theorem⟧ ⟦entity Nat.自然⟧ : ⟦support Prop⟧ ⟦keyword :=⟧ ⟦invalid sorry⟧'));

test('command words are names elsewhere', () => check('⟦storage def⟧ ⟦entity theorem⟧ ⟦keyword :=⟧ f section x.match'));

test('tactics are keywords only where a tactic starts', () =>
  check('⟦keyword by⟧ ⟦support intro⟧ left; ⟦support exact⟧ left\n  ⟦keyword ·⟧ ⟦support simp_all⟧\n  left : Tree'));

test('primes and digits belong to names', () => check("f' x1' ⟦string 'a'⟧ ⟦constant 0xff⟧ ⟦variable ?hole⟧ ⟦variable _⟧ _3"));

test('strings hold escapes and terms', () => check('⟦string s!"a⟧⟦constant \\"⟧{f ⟦constant 1⟧}⟦string -- b"⟧ c'));

test('Markdown blocks are highlighted up to their fence', () =>
  check('def\n~~~lean\n⟦keyword open⟧ ⟦comment /- never closed⟧\n~~~\ndef\n```lean4\ndef', 'markdown.tinylean.codeblock'));
