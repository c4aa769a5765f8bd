// The fixed parts of index.html.

export const controls = {
  actions: find('actions', HTMLDialogElement),
  choice: find('choice', HTMLSelectElement),
  editor: find('editor', HTMLElement),
  fix: find('fix', HTMLButtonElement),
  goals: find('goals', HTMLElement),
  reset: find('reset', HTMLButtonElement),
  restart: find('restart', HTMLButtonElement),
  share: find('share', HTMLButtonElement),
  status: find('status', HTMLElement),
};

find('dismiss', HTMLButtonElement).addEventListener('click', () => announce(''));

/** Shows a sentence above the editor, or none. */
export function announce(text: string): void {
  find('notice', HTMLElement).hidden = text === '';
  find('notice-text', HTMLElement).textContent = text;
}

function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`index.html lacks #${id}.`);
  }
  return found;
}
