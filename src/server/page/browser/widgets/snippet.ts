/** Config for the reader to take away. */
import { h } from '../base/dom.ts';

export function snippet(heading: string, text: string): HTMLElement {
  const onclick = ({ currentTarget }: Event): void => {
    const section = currentTarget instanceof Element && currentTarget.closest('section');
    if (section) void copyFrom(section);
  };
  return h(
    'section',
    { class: 'panel snippet' },
    h(
      'header',
      {},
      h('h2', {}, heading),
      h('span', { role: 'status' }),
      h('button', { type: 'button', onclick }, 'Copy'),
    ),
    h('pre', { tabindex: '0' }, text),
  );
}

export function showAndCopy(heading: string, text: string): void {
  const section = snippet(heading, text);
  const dialog = h('dialog', { 'aria-label': heading, closedby: 'any' }, section);
  section
    .querySelector('header')
    ?.append(h('button', { type: 'button', onclick: () => dialog.close() }, 'Close'));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  void copyFrom(section);
}

async function copyFrom(section: Element): Promise<void> {
  const text = section.querySelector('pre');
  const isCopied = text !== null && (await copy(text));
  section.querySelector('[role=status]')?.replaceChildren(isCopied ? 'Copied' : 'Press Ctrl-C to copy');
}

async function copy(text: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text.textContent);
    return true;
  } catch {
    // Browsers give that clipboard only to HTTPS and localhost, and most exporters are neither.
    getSelection()?.selectAllChildren(text);
    // A selection lacks the last line break, without which a second copy would join that line.
    document.oncopy = (event) => {
      event.clipboardData?.setData('text/plain', text.textContent);
      event.preventDefault();
    };
    const isCopied = document.execCommand('copy');
    document.oncopy = null;
    return isCopied;
  }
}
