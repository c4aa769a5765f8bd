// One visitor goes through these in order, since each load of the page starts a server.
import assert from 'node:assert/strict';
import * as path from 'node:path';
import { after, before, test } from 'node:test';
import type { Page } from 'playwright-core';
import { repository, Site } from './site';

/** Made by the first release that had the playground. It must open for ever. */
const oldLink = '#v=1&lean=U04tS8xRUHrU0aBQkpmbqgQA';

let site: Site;
let page: Page;
const requested: string[] = [];
const pageErrors: Error[] = [];

before(async () => {
  site = await Site.start();
  page = await site.visitor({ permissions: ['clipboard-read', 'clipboard-write'], deviceScaleFactor: 1.5 });
  page.context().on('request', (request) => requested.push(request.url()));
  page.on('pageerror', (error) => pageErrors.push(error));
  await page.goto(site.address);
});

after(() => site.stop());

/** A failure leaves a screenshot under the scenario's name. */
function scenario(name: string, body: () => Promise<void>): void {
  test(name, () =>
    body().catch(async (error: unknown) => {
      await screenshot(`failed ${name}`);
      throw error;
    }),
  );
}

const screenshot = (name: string) => page.screenshot({ path: path.join(repository, 'artifacts/screenshots', `${name}.png`) });
const see = (selector: string, hasText: string | RegExp) => page.locator(selector, { hasText }).first().waitFor();
const source = async () => (await page.locator('.cm-line').allTextContents()).join('\n');
const press = (key: string) => page.keyboard.press(key);

async function replaceText(text: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Source' }).focus();
  await press('Control+a');
  await page.keyboard.insertText(text);
}

scenario('a newcomer sees a goal, in light and dark and on a narrow screen', async () => {
  await see('#goals .target', 'double (k + 1) = 2 * (k + 1)');
  await see('.token-keyword', 'theorem');
  await see('#goals .message', '42');
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await screenshot('playground');
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light);
  await page.setViewportSize({ width: 360, height: 700 });
  await screenshot('playground narrow');
  const [editor, goals] = [await page.locator('#editor').boundingBox(), await page.locator('#goals').boundingBox()];
  assert.ok(editor && goals && editor.width === 360 && goals.y >= editor.y + editor.height - 1);
  await page.setViewportSize({ width: 1100, height: 520 });
});

scenario('a proof is typed with abbreviations, and its goal follows', async () => {
  await replaceText('-- Mine\n');
  await page.keyboard.type('theorem swap (p q : Prop) : p \\and q \\to q \\and p := by ');
  await press('Enter');
  await page.keyboard.type('intro \\<>hp, hq');
  await press('End');
  await see('#goals .hypothesis', 'hq : q');
  await see('#goals .target', '⊢ q ∧ p');
  await page.keyboard.type('; exact \\<>hq, hp');
  await see('#goals .done', 'No goals');
  assert.equal(await source(), '-- Mine\ntheorem swap (p q : Prop) : p ∧ q → q ∧ p := by \n  intro ⟨hp, hq⟩; exact ⟨hq, hp⟩');
});

scenario('a name is completed', async () => {
  await replaceText('def favourite := 7\n#eval ');
  await page.keyboard.type('favo');
  await page.getByRole('option', { name: 'favourite' }).click();
  await see('#goals .message', /^(Copy)?7$/);
});

scenario('a fix is applied from the keyboard', async () => {
  await replaceText('def favourite := 7\n#eval favuorite');
  await page.locator('.cm-lintRange-error').waitFor();
  await press('Control+.');
  await see('#actions button:focus', 'favourite');
  await press('Enter');
  await see('#goals .message', /^(Copy)?7$/);
  assert.equal(await source(), 'def favourite := 7\n#eval favourite');
});

scenario('a hole is filled by search', async () => {
  await replaceText('def flip2 (A B : Type) (pair : A × B) : B × A := _');
  await page.getByRole('button', { name: 'Fix…' }).click();
  await page.locator('#actions').getByRole('button', { name: /^Fill/ }).click();
  await see('.cm-line', /:= .*pair/);
});

scenario('markup in the source stays text, in hovers and messages', async () => {
  await replaceText('/-- *Doc* <img src="x"> ![a](y) -/\ndef tag := "<b>bold</b>"\n#eval tag');
  await see('#goals .message', '"<b>bold</b>"');
  await press('ArrowLeft');
  await press('Control+i');
  await see('.cm-tooltip-hover', '<img src="x">');
  await see('.cm-tooltip-hover em', 'Doc');
  assert.equal(await page.locator('b, img[src]').count(), 0);
});

scenario('an endless program is stopped, and the rest of the file is checked', async () => {
  await replaceText('partial def spin (n : Nat) : Nat := spin (n + 1)\n#eval spin 0\n#eval 6 * 7');
  await see('#goals .message', 'stopped after 3 seconds');
  await see('#goals .message', '42');
});

scenario('a worker that dies is replaced, and knows the text', async () => {
  await replaceText('example : 1 < 2 := by\n  skip');
  await see('#goals .target', '1 < 2');
  const [worker] = page.workers();
  await worker?.evaluate(() => reportError(new Error('Out of order')));
  await see('#notice', /Out of order. It has been restarted/);
  await page.keyboard.type('; decide ');
  await see('#goals .done', 'No goals');
});

scenario('the text survives a reload, and a share link leaves it alone', async () => {
  await replaceText('#eval "théirs 😀"');
  await page.getByRole('button', { name: 'Share' }).click();
  await see('#notice', 'clipboard');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await replaceText('#eval "mine"');
  await page.reload();
  await see('.cm-line', '#eval "mine"');

  await page.goto(link);
  await see('#goals .message', '"théirs 😀"');
  await replaceText('#eval "edited"');
  await page.getByRole('button', { name: 'Reset' }).click();
  await see('.cm-line', 'théirs');
  await page.getByRole('combobox', { name: 'Document' }).selectOption('My text');
  await see('#goals .message', '"mine"');
});

scenario('a link of the first version opens, and a bad one says what is wrong', async () => {
  await page.goto(site.address + oldLink);
  await see('#goals .message', '"∀ time"');
  await page.goto(site.address + oldLink.slice(0, -4));
  await see('#notice', 'damaged');
  await see('.cm-line', '"mine"');
  await page.goto(`${site.address}#v=2&lean=`);
  await see('#notice', 'later version');
});

scenario('an example opens, and can be imported', async () => {
  await page.getByRole('combobox', { name: 'Document' }).selectOption('tour.md');
  await see('#goals .heading', 'tour.md');
  await see('.token-keyword', 'def');
  await page.getByRole('combobox', { name: 'Document' }).selectOption('My text');
  await see('.cm-line', '"mine"');
  await replaceText('import Sorting\n#check Sorting.sort');
  await see('#goals .message.information', 'Sorting.sort');
});

scenario('a failed download is explained, and tried again at the next edit', async () => {
  await page.route('**/server.bin', (route) => route.fulfill({ status: 503 }));
  await page.reload();
  await see('#notice', /could not be loaded.*503.*when you edit/);
  await page.unrouteAll();
  await replaceText('#eval 6 * 7');
  await see('#goals .message', '42');
});

test('the page threw nothing, and asked for nothing but its own files', () => {
  assert.deepEqual(pageErrors, []);
  assert.ok(requested.includes(`${site.address}server/server.bin`));
  assert.deepEqual(
    requested.filter((url) => !url.startsWith(site.address) && !url.startsWith('blob:')),
    [],
  );
});
