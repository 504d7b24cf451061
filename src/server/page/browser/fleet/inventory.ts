/** Below the list of devices: the download of all their parts. */
import { type Child, h } from '../base/dom.ts';
import { fetchFile } from '../base/feed.ts';
import { redraw } from '../base/url-state.ts';
import { notice } from '../widgets/widgets.ts';

/** The browser needs the file's URL until it has begun to save it. */
const KEEP_URL_MILLIS = 60_000;

let isBusy = false;
let refusal: string | undefined;

export function inventoryControls(): Child {
  const download = (format: string) => async (): Promise<void> => {
    [isBusy, refusal] = [true, undefined];
    redraw();
    const answer = await fetchFile(`api/inventory?format=${format}`);
    isBusy = false;
    if ('error' in answer) refusal = answer.error;
    else save(answer.value, `inventory.${format}`);
    redraw();
  };
  const button = (format: string): HTMLElement =>
    h(
      'button',
      { type: 'button', disabled: isBusy, onclick: download(format) },
      `Download ${format.toUpperCase()}`,
    );
  return [
    h(
      'div',
      { class: 'toolbar inventory' },
      h(
        'span',
        { role: 'status' },
        isBusy
          ? 'Asking each device for its parts…'
          : 'Inventory: every part, with its model and serial number',
      ),
      button('csv'),
      button('json'),
    ),
    refusal && notice('failed', 'Cannot take the inventory', refusal),
  ];
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MILLIS);
}
