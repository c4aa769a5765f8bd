// The page is built from elements and text nodes alone, so source text can never become markup.

export type Content = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...content.filter((child) => child !== false && child !== undefined));
  return created;
}

/** The id lets the focus stay on it when the page is drawn again. */
export function button(id: string, className: string, press: () => void, ...content: Content[]): HTMLButtonElement {
  const created = element('button', className, ...content);
  created.id = id;
  created.addEventListener('click', press);
  return created;
}
