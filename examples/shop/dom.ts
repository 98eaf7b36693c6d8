export function find<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/** Strings become text, never markup: they come from insurers and customers. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows one part of the page, and moves the focus there so that a screen reader says so. */
export function show(id: 'comparing' | 'buying' | 'waiting' | 'bought'): void {
  const part = find(`#${id}`);
  if (!part.hidden) return;
  for (const other of document.querySelectorAll<HTMLElement>('main > *')) other.hidden = other !== part;
  find('h1', part).focus({ preventScroll: true });
  scrollTo(0, 0);
}
