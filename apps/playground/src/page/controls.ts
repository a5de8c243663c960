import type { State } from '../state.js';
import { byId, showAlert } from './dom.js';
import type { Store } from './store.js';

/** Ties the field whose id is `key` to that part of the state, both ways. */
export function bindField(
  store: Store,
  key: 'kind' | 'afterKind' | 'target' | 'seed' | 'mode',
): void {
  const field = byId<HTMLInputElement | HTMLSelectElement>(key);
  field.addEventListener('input', () => store.set({ [key]: field.value } as Partial<State>));
  store.watch([key], (state) => {
    if (field.value !== state[key]) field.value = state[key];
  });
}

/** Ties the checkbox whose id is `key` to that part of the state, both ways. */
export function bindSwitch(store: Store, key: 'coerce' | 'lenient' | 'plain'): void {
  const checkbox = byId<HTMLInputElement>(key);
  checkbox.addEventListener('input', () => store.set({ [key]: checkbox.checked }));
  store.watch([key], (state) => {
    checkbox.checked = state[key];
  });
}

async function writeClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string' || typeof ClipboardItem === 'undefined') {
    return navigator.clipboard.writeText(await text);
  }
  // Safari allows a write only during the click, so the item is handed over before its text exists.
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** Makes a button copy a text, and say whether it did. `textOf` may reject with its own reason. */
export function bindCopy(id: string, textOf: () => string | Promise<string>): void {
  const button = byId(id);
  const label = button.textContent;
  let timer: ReturnType<typeof setTimeout> | undefined;
  button.addEventListener('click', async () => {
    const text = textOf();
    const [made, written] = await Promise.allSettled([text, writeClipboard(text)]);
    if (made.status === 'rejected') return showAlert(made.reason.message);
    if (written.status === 'rejected') {
      return showAlert('The browser refused to copy. Select the text or the address, and copy it.');
    }
    button.textContent = byId('announcer').textContent = 'Copied';
    clearTimeout(timer);
    timer = setTimeout(() => {
      button.textContent = label;
      byId('announcer').textContent = '';
    }, 1500);
  });
}
