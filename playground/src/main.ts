// The playground's page. The fragment of its address says which text is open.
import { EditorState, Transaction } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { offerActions } from './actions';
import { coalesce } from './coalesce';
import { Connection, uriOf } from './connection';
import { announce, controls } from './controls';
import { Draft, examples, fragmentOfExample } from './drafts';
import { editing } from './editor';
import { copy, GoalPane } from './goals';
import { highlight } from './highlighting';
import { fragmentOf } from './links';

const connection = new Connection();
const view = new EditorView({ parent: controls.editor });
const goals = new GoalPane(controls.goals, view);
let draft = Draft.own;

connection.onChecked(coalesce(50, () => goals.checked().then(() => highlight(view))));
controls.choice.add(new Option('My text', ''));
examples.forEach((_, name) => controls.choice.add(new Option(name, fragmentOfExample(name))));
controls.choice.addEventListener('change', () => (location.hash = controls.choice.value));
controls.reset.addEventListener('click', () => replaceText(draft.original));
controls.fix.addEventListener('click', () => void offerActions(view));
controls.share.addEventListener('click', () => void share());
controls.restart.addEventListener('click', () => connection.restart());
addEventListener('hashchange', () => void navigate());

// Otherwise two tabs would overwrite each other's work.
addEventListener('storage', ({ key }) => key === draft.key && replaceText(draft.load(), { isRemote: true }));

void navigate().then(() => view.focus());

async function navigate(): Promise<void> {
  const { hash } = location;
  announce('');
  const next = await Draft.at(hash.slice(1)).catch((error: unknown) => {
    announce(`${(error as Error).message} Here is your own text.`);
    return Draft.own;
  });
  if (hash === location.hash) {
    open(next);
  }
}

function open(next: Draft): void {
  draft = next;
  const doc = draft.load();
  const extensions = [
    editing(draft.language),
    connection.client.plugin(uriOf(draft.name), draft.language),
    EditorView.updateListener.of(follow),
  ];
  // The cursor starts where there is something to prove.
  view.setState(EditorState.create({ doc, extensions, selection: { anchor: Math.max(doc.search(/\bsorry\b/), 0) } }));
  view.dispatch({ scrollIntoView: true });
  goals.open(draft.name);
  if (!Array.from(controls.choice.options).some(({ value }) => value === draft.fragment)) {
    controls.choice.add(new Option('Shared text', draft.fragment), 1);
  }
  controls.choice.value = draft.fragment;
  offerReset(doc);
}

function follow(update: ViewUpdate): void {
  goals.follow(update);
  if (update.docChanged) {
    const text = update.state.doc.toString();
    connection.sync();
    offerReset(text);
    if (!update.transactions.every((transaction) => transaction.annotation(Transaction.remote)) && !draft.save(text)) {
      announce('This browser cannot save your text. Press Share, and keep the link.');
    }
  }
}

function offerReset(text: string): void {
  controls.reset.hidden = draft === Draft.own || text === draft.original;
}

function replaceText(text: string, { isRemote = false } = {}): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, annotations: Transaction.remote.of(isRemote) });
}

/** The address bar stays as it is, or a reload would open the shared text in place of the one being edited. */
async function share(): Promise<void> {
  const link = new URL(`#${await fragmentOf({ language: draft.language, text: view.state.doc.toString() })}`, location.href).href;
  if (await copy(link)) {
    announce('A link to this text is on the clipboard.');
  } else {
    prompt('Copy this link to the text:', link);
  }
}
