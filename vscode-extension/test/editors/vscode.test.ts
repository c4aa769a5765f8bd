import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { eventually, Workbench } from './workbench';

const proof = `/-- Twice a number, by recursion. -/
def double : Nat → Nat
  | 0 => 0
  | n + 1 => double n + 2

#eval double 21

theorem double_eq (n : Nat) : double n = n + n := by
  induction n with
  | zero => rfl
  | succ k ih =>
    rw [double]
    rw [ih]
    sorry

theorem and_swap (p q : Prop) : p ∧ q → q ∧ p :=
  fun ⟨hp, hq⟩ => ⟨hq, ?second⟩

theorem double_two : double 2 = 4 := rfl
`;

const notes = '# Notes\n\n```lean\ndef broken : Nat := true\n```\n';

const program = "Greet it's;`false`.lean";

const files = {
  '.vscode/settings.json': '{}',
  'Shapes.lean': 'inductive Shape where\n  | circle\n  | square\n\ndef favouriteShape : Shape := .circle\n',
  'Errors.lean': 'def answer : Nat := 42\n',
  'Complete.lean': 'import Shapes\n\ndef mine : Shape := ',
  'Holes.lean': 'import Shapes\n\ndef corners (shape : Shape) : Nat := _\n\ndef swap (A B : Type) (pair : A × B) : B × A := _\n',
  'Symbols.lean': '',
  'Markup.lean': '#eval "<b>bold</b>"\n',
  'Slow.lean': 'set_option maxHeartbeats 0\npartial def spin (n : Nat) : Nat := spin n\nexample : spin 0 = 0 := by native_decide\n',
  'Unbound.lean': 'def same (x : Item) : Item := x\n',
  'Double.lean': proof,
  'Pasted.lean': '',
  'Pin.lean': 'example (p : Prop) : p → p := by\n  intro h\n  assumption\n',
  'Suggest.lean': 'example : 1 = 2 := by\n  exact nope\nexample (a b : Nat) : a * b = b * a := by\n  exact?\n#eval 6 * 7\n',
  [program]: 'def main : IO Unit := do\n  let name ← (← IO.getStdin).getLine\n  IO.FS.writeFile "greeting.txt" s!"hello {name}"\n',
  'Notes.md': notes,
  'lake/lakefile.toml': '',
  'lake/Theirs.md': notes,
};

let code: Workbench;

before(async () => {
  code = await Workbench.start(files);
  await code.load();
});

after(() => code.stop());

/** A failure leaves a screenshot under the scenario's name. */
function scenario(name: string, body: () => Promise<void>): void {
  test(name, async () => {
    try {
      await body();
    } catch (error) {
      await code.screenshot(`failed ${name}`);
      throw error;
    }
  });
}

const squiggle = () => code.find('.monaco-editor .squiggly-error');
const status = (text: string) => code.find('.statusbar-item', text);
const type = (text: string, delay = 0) => code.page.keyboard.type(text, { delay });

/** An editor drops its hover whenever the marks under it change, so it may need asking again. */
function expectHover(text: RegExp): Promise<void> {
  return eventually(async () => {
    await code.run('Show or Focus Hover');
    await code.find('.monaco-hover', text).waitFor({ timeout: 3000 });
  });
}

scenario('a squiggle comes and goes', async () => {
  await code.open('Errors.lean', 1, 23);
  await status('No holes').waitFor();
  await type(' + true');
  await squiggle().waitFor();
  await code.press('Escape', ...Array<string>(' + true'.length).fill('Backspace'));
  await squiggle().waitFor({ state: 'hidden' });
});

scenario('a completion is accepted', async () => {
  await code.open('Complete.lean', 3, 21);
  await type('favou', 50);
  await code.find('.suggest-widget .monaco-list-row.focused', 'favouriteShape').waitFor();
  await code.screenshot('completion');
  await code.press('Tab');
  await code.expectText('Complete.lean', /:= favouriteShape$/);
});

scenario('go to definition jumps to another file, and into the prelude', async () => {
  await code.open('Holes.lean', 3, 23);
  await code.press('F12');
  await code.find('.tab.active', 'Shapes.lean').waitFor();
  await status('Ln 1, Col 11').waitFor();

  await code.open('Errors.lean', 1, 15);
  await code.press('F12');
  await code.find('.view-line', /inductive\sNat/).waitFor();
  await code.press('x');
  await code.find('.monaco-editor-overlaymessage', 'read-only').waitFor();
});

scenario('a hole shows its goal on hover', async () => {
  await code.open('Holes.lean');
  await status('2 holes').waitFor();
  await code.press('Alt+n');
  await status('Ln 3, Col 38').waitFor();
  await expectHover(/shape\s:\sShape[^]*⊢\sNat/);
  await code.screenshot('hover');
});

scenario('one hole is filled and another is split', async () => {
  await code.open('Holes.lean', 5, 49);
  await code.press('Alt+a');
  await code.expectText('Holes.lean', /B × A :=\s+[^_\s]/);
  await status('1 hole').waitFor();
  await code.press('Alt+p');
  await status('Ln 3, Col 38').waitFor();
  await code.press('Alt+s');
  await code.expectText('Holes.lean', /match shape with\s+\| \S*circle => \S+\s+\| \S*square => /);
});

scenario('abbreviations lose nothing under fast typing, and hover tells how to type them', async () => {
  await code.open('Symbols.lean');
  await type('#check \\forall \\alpha : Prop, \\alpha \\to \\not\\not\\alpha \\and True -- \\<a\\> "\\n"');
  await code.expectText('Symbols.lean', /^#check ∀ α : Prop, α → ¬¬α ∧ True -- ⟨a⟩ /);
  await code.press('Enter');
  await type('#check "a\\n" \\<>');
  await code.expectText('Symbols.lean', /\n#check "a\\n" ⟨⟩$/);
  await status('Ln 2, Col 15').waitFor();
  await type('\\b');
  // Tab ends an abbreviation from the moment that it is underlined.
  await code.find('.view-line span[class*="TextEditorDecorationType"]', /b$/).waitFor();
  await code.press('Tab');
  await code.expectText('Symbols.lean', /⟨β⟩$/);

  await code.open('Symbols.lean', 1, 8);
  await expectHover(/Type ∀ as .*\\forall/);
});

scenario('the goal view follows the cursor and marks what changed', async () => {
  await code.open('Double.lean', 10, 13);
  await code.goalView.locator('.target', { hasText: 'double 0 = 0 + 0' }).first().waitFor();
  await code.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'End');
  await code.goalView.locator('.hypothesis', { hasText: 'ih : double k = k + k' }).first().waitFor();
  await code.goalView.locator('.target mark', { hasText: 'k + k + 2 =' }).waitFor();

  await code.run('View: Close Other Editors in Group');
  await code.press('Control+b', 'ArrowDown', 'ArrowUp');
  await code.page.mouse.move(0, 400);
  for (const [colorScheme, theme] of [
    ['light', 'vs'],
    ['dark', 'vs-dark'],
  ] as const) {
    await code.page.emulateMedia({ colorScheme });
    await code.find(`.monaco-workbench.${theme}`).waitFor();
    await code.goalView.locator(`body.vscode-${colorScheme}`).waitFor();
    await code.page.waitForTimeout(1000);
    await code.screenshot(colorScheme);
  }
});

scenario('the list of holes works with the mouse and with the keyboard', async () => {
  await code.open('Double.lean');
  await code.goalView.locator('.hole', { hasText: 'second' }).click();
  await status('Ln 17, Col 24').waitFor();

  await code.press('Alt+i');
  await eventually(async () => {
    await code.press('ArrowDown');
    assert.match(await code.goalView.locator('.hole:focus').innerText({ timeout: 500 }), /sorry/);
  });
  await code.press('Enter');
  await status('Ln 14, Col 5').waitFor();
});

scenario('a part of a goal shows its type, and a goal can be copied', async () => {
  await code.open('Double.lean', 12, 5);
  const part = code.goalView.locator('.target .term', { hasText: /^k$/ }).first();
  await eventually(async () => {
    await code.page.mouse.move(0, 400);
    await part.hover();
    assert.equal(await code.goalView.getByRole('tooltip').innerText({ timeout: 3000 }), 'k : Nat');
  });
  await code.goalView.locator('.goal').first().getByRole('button', { name: 'Copy' }).click();
  await code.open('Pasted.lean');
  await code.press('Control+v');
  await code.expectText('Pasted.lean', /^case succ\nk : Nat\nih : double k = k \+ k\n⊢ double \(k \+ 1\) = /);
});

scenario('a pinned goal stays in view and follows edits', async () => {
  const pinned = code.goalView.locator('.pinned');
  await code.open('Pin.lean', 3, 3);
  await code.goalView.locator('.heading', { hasText: 'Pin.lean:3:3' }).getByRole('button', { name: 'Pin' }).click();
  await pinned.locator('.hypothesis', { hasText: 'h : p' }).waitFor();
  await code.open('Pin.lean', 2, 10);
  await type('p\nhave more := hp');
  await pinned.locator('.hypothesis', { hasText: 'hp more : p' }).waitFor();
  await pinned.locator('.heading', { hasText: 'Pin.lean:4:3' }).getByRole('button', { name: 'Unpin' }).click();
  await pinned.waitFor({ state: 'hidden' });
});

scenario('a suggestion is taken with a click, and only the finished proof gets a tick', async () => {
  const ticks = code.page.locator('.glyph-margin-widgets [class*="TextEditorDecorationType"]');
  await code.open('Suggest.lean', 2, 13);
  await code.goalView.locator('.message.error', { hasText: "undefined variable 'nope'" }).waitFor();
  await code.goalView.locator('.target', { hasText: '1 = 2' }).first().waitFor();
  await eventually(async () => assert.equal(await ticks.count(), 1));

  await code.goalView.locator('.suggestion', { hasText: 'Nat.mul_comm' }).click();
  await code.expectText('Suggest.lean', /:= by\n {2}exact Nat.mul_comm a b\n/);
  await code.goalView.locator('.message', { hasText: '42' }).locator('.line').click();
  await status('Ln 5, Col 1').waitFor();
  await code.press('ArrowLeft');
  await code.goalView.locator('.done', { hasText: '✓ No goals' }).waitFor();
});

scenario('main is run in a terminal, whatever its file is called', async () => {
  await code.open('Greet');
  await code.find('.codelens-decoration a', 'Run').click();
  await code.find('.terminal-wrapper.active .xterm.focus').waitFor();
  await type('world\n');
  await code.expectText('greeting.txt', /^hello world/);
  await code.run('View: Toggle Panel Visibility');
});

scenario("a diagnostic's code opens its explanation", async () => {
  await code.open('Unbound.lean', 1, 16);
  await squiggle().waitFor();
  await expectHover(/undefined variable/);
  await code.find('.monaco-hover a.code-link', 'undefined-variable').click();
  await code.find('.tab.active', 'undefined-variable.md').waitFor();
});

scenario('the goal view is not covered by the next file, and shows source text as text', async () => {
  await code.run('TinyLean: Focus Goal View');
  // The command runs in the extension's process, and could otherwise take the focus after the file has opened.
  await code.find('.editor-group-container.active .tab.active', 'Goals').waitFor();
  await code.open('Markup.lean');
  await code.goalView.locator('.message', { hasText: '"<b>bold</b>"' }).waitFor();
});

scenario('a slow declaration shows in the gutter until it is gone', async () => {
  const bar = code.find('.glyph-margin-widgets [class*="TextEditorDecorationType"]');
  await code.open('Slow.lean', 3, 1);
  await bar.waitFor();
  await code.goalView.getByText('Checking…').waitFor();
  await code.screenshot('progress');
  await type('-- ');
  await bar.waitFor({ state: 'hidden' });
});

scenario('Markdown is highlighted and live, but is not checked in a Lake project unless asked', async () => {
  await code.open('lake/Theirs.md');
  await code.find('.view-line span span:not(.mtk1)', /^def$/).waitFor();
  await code.open('Notes.md');
  await squiggle().waitFor();
  await code.open('lake/Theirs.md');
  await status('No holes').waitFor({ state: 'hidden' });
  assert.equal(await squiggle().count(), 0);

  await code.configure({ 'tinylean.markdown': 'on' });
  await code.open('lake/Theirs.md');
  await squiggle().waitFor();
});

scenario('a setting applies with no restart', async () => {
  await code.open('Unbound.lean');
  await squiggle().waitFor();
  const server = code.serverProcess();
  await code.configure({ 'tinylean.markdown': 'on', 'tinylean.autoImplicit': true });
  await code.open('Unbound.lean', 1, 5);
  await expectHover(/same\s.*\{Item/);
  assert.equal(code.serverProcess(), server);
});

scenario('a server that crashes is restarted', async () => {
  const crashed = code.serverProcess();
  process.kill(crashed, 'SIGKILL');
  await eventually(() => assert.notEqual(code.serverProcess(), crashed));
  await code.open('Errors.lean', 1, 23);
  await type(' + true');
  await squiggle().waitFor();
});

scenario('the walkthrough opens the tour', async () => {
  await code.run('Welcome: Open Walkthrough');
  await code.find('.quick-input-list .monaco-list-row', 'Get Started with TinyLean').click();
  await code.find('.monaco-button', 'Open the Tour').waitFor();
  await code.page.waitForTimeout(1000);
  await code.screenshot('walkthrough');
  await code.find('.monaco-button', 'Open the Tour').click();
  await status('⊢').waitFor();
  await status('Markdown').waitFor();
});

scenario('the workspace can be handed to Lean 4', async () => {
  await code.run('TinyLean: Switch This Workspace');
  await code.find('.quick-input-list .monaco-list-row', 'needs the official Lean extension').click();
  await code.expectText('.vscode/settings.json', /"\*\.lean": "lean4"/);
});

scenario('a server that cannot start says what to do', async () => {
  await code.configure({ 'tinylean.server.path': './nowhere' });
  await code.find('.notification-toast', 'nowhere does not exist. Correct the setting').waitFor();
  await code.open('Errors.lean');
  await status('TinyLean has stopped').waitFor();
});
