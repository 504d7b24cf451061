/** Below the search of devices: the offer to find the host whose address is in it, and the answer. */
import { type Location, portNameOf } from '../../../../locate/model.ts';
import { type Child, h } from '../base/dom.ts';
import { fetchFile } from '../base/feed.ts';
import { linkTo, parameter, redraw } from '../base/url-state.ts';
import { list, notice, panel } from '../widgets/widgets.ts';

/** Near enough to an IPv4, IPv6 or MAC address. The exporter says what is wrong with a mistyped one. */
const LIKE_AN_ADDRESS =
  /^(\d+(\.\d+){3}|[\da-f:]*::[\da-f:.]*|(\w{1,4}[:-]){5,7}\w+|([\da-f][:. -]?){11,13})$/i;
const MOST_FAILURES = 10;

let latest: { readonly address: string; answer?: { value: Location } | { error: string } } | undefined;

export function locateControls(): Child {
  const address = parameter('filter').trim();
  if (!LIKE_AN_ADDRESS.test(address)) return undefined;
  const { answer } = (latest?.address === address && latest) || {};
  const isBusy = latest !== undefined && latest.answer === undefined;
  const onclick = async (): Promise<void> => {
    if (isBusy) return;
    latest = { address };
    redraw();
    const file = await fetchFile(`api/locate${linkTo({ address })}`);
    latest = { address, answer: 'error' in file ? file : { value: JSON.parse(await file.value.text()) } };
    redraw();
  };
  const status = isBusy
    ? `Asking each device for ${latest?.address}…`
    : 'Find the port that this host is plugged into';
  return [
    h(
      'div',
      { class: 'toolbar' },
      h('button', { type: 'button', class: isBusy && 'waiting', onclick }, `Locate ${address}`),
      h('span', { class: 'quiet', role: 'status' }, status),
    ),
    answer &&
      ('error' in answer ? notice('failed', 'Cannot locate it', answer.error) : resultOf(answer.value)),
  ];
}

function resultOf({ places, notes, failures }: Location): Child {
  const rows = places.map(({ target, ifIndex, ifName, vlan, mac, ip }) => [
    h('a', { href: linkTo({ target }) }, target),
    ifIndex === null || ifName === null
      ? portNameOf({ ifIndex, ifName })
      : h('a', { href: linkTo({ target, ports: ifName }) }, ifName),
    `${vlan ?? ''}`,
    mac,
    ip ?? '',
  ]);
  const more = failures.length - MOST_FAILURES;
  const lines = [...failures.slice(0, MOST_FAILURES), ...(more > 0 ? [`and ${more} more`] : [])];
  return [
    rows.length > 0 && panel('Host', undefined, list('Host', ['Device', 'Port', 'VLAN', 'MAC', 'IP'], rows)),
    notes.map((note) => notice('note', note)),
    lines.length > 0 &&
      notice(
        'partial',
        'Some devices did not answer',
        lines.map((line) => [line, h('br', {})]),
      ),
  ];
}
