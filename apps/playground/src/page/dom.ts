export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found as Type;
}

/** Strings become text nodes, so nothing from a spec or a link is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export type Tone = 'good' | 'bad' | 'warn' | 'plain';

export function showStatus(id: string, tone: Tone, text: string): void {
  const badge = byId(id);
  badge.dataset.tone = tone;
  // A screen reader would repeat it after every key.
  if (badge.textContent !== text) badge.textContent = text;
}

/** Shows a message across the top of the page, or takes it away. */
export function showAlert(text: string | undefined): void {
  byId('alert').hidden = text === undefined;
  byId('alert-text').textContent = text ?? '';
}
