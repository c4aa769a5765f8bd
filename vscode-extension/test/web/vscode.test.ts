// The package for the web has no `main`, so VS Code runs it in the browser, where it can start no process and read no disk.
import { after, before, test } from 'node:test';
import { Workbench } from '../editors/workbench';

const files = {
  'Library/Double.lean': 'def double (n : Nat) : Nat := n + n\n',
  'Main.lean':
    'import Library.Double\n\nexample (k : Nat) : double k = k + k := by\n  unfold double\n  sorry\n\n#check Nat.add_comm\n',
};

let code: Workbench;

before(async () => {
  code = await Workbench.start(files, 'web');
  await code.load();
  code.page.setDefaultTimeout(90_000);
});

after(async () => {
  await code.screenshot('web extension');
  await code.stop();
});

const goal = (text: string) => code.goalView.locator('.target', { hasText: text }).waitFor();

test('a goal is shown, with a name from a file that is not open', async () => {
  await code.open('Main.lean', 4, 16);
  await goal('k + k = k + k');
});

test('a change to that file is followed', async () => {
  code.write('Library/Double.lean', 'def double (n : Nat) : Nat := 2 * n\n');
  await goal('2 * k = k + k');
});

test('an abbreviation becomes its symbol', async () => {
  await code.open('Main.lean', 8);
  await code.page.keyboard.type('#check Nat \\to Nat', { delay: 20 });
  await code.expectText('Main.lean', /Nat → Nat/);
});

test('a definition opens in the prelude', async () => {
  await code.open('Main.lean', 7, 15);
  await code.press('F12');
  await code.find('.view-line', /theorem\s\S*add_comm/).waitFor();
});
