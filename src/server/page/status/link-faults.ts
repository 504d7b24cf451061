/** Faults of interfaces, hubs' ports, rings and BGP sessions. The rules follow deploy/prometheus/alerts.yml. */
import { groupBy } from '../../../common/group-by.ts';
import type { LabelSet } from '../../../metrics/label-set.ts';
import type { Fault } from '../model.ts';
import { ErrorRates, perSecond } from './error-rates.ts';
import { SeenWorking } from './seen-working.ts';
import { labelOf, type ScrapedSeries } from './series.ts';

export class LinkMemory {
  /** By `ifIndex`, for the interfaces that have a description. */
  readonly links = new SeenWorking<number>();
  readonly sessions = new SeenWorking<string>();
  readonly errorRates = new ErrorRates();
}

/** Finds the faults in what one module gives. `metric` tells whether a scrape has read that. */
export interface LinkRule {
  readonly metric: string;
  faultsOf(scraped: ScrapedSeries, memory: LinkMemory, now: number): Fault[];
}

const [UP, DOWN, LOWER_LAYER_DOWN] = [1, 2, 7];

const isPositive = (value: number): boolean => value > 0;

/** A description tells a link that matters from a desk whose computer is off. */
function linksDown(scraped: ScrapedSeries, { links }: LinkMemory): Fault[] {
  const adminStatusOf = scraped.lookUp('ifAdminStatus');
  const octetsOf = scraped.lookUp(scraped.has('ifHCInOctets') ? 'ifHCInOctets' : 'ifInOctets');
  const described = scraped.of('ifOperStatus').filter(({ labels }) => labelOf(labels, 'ifAlias') !== '');
  links.update(described.map(({ labels, value }) => [Number(labelOf(labels, 'ifIndex')), value === UP]));
  return described
    .filter(
      ({ labels, value }) => (value === DOWN || value === LOWER_LAYER_DOWN) && adminStatusOf(labels) === UP,
    )
    .flatMap(({ labels }) => {
      const ifIndex = labelOf(labels, 'ifIndex');
      const hasBeenUp = links.has(Number(ifIndex));
      // One that has carried traffic went down before the first scrape, perhaps long ago.
      if (!hasBeenUp && !octetsOf(labels)) return [];
      return { severity: hasBeenUp ? 'warning' : 'note', text: `${linkOf(labels)} is down`, ifIndex };
    });
}

/** Errors in both directions are one fault. */
function linkErrors(scraped: ScrapedSeries, { errorRates }: LinkMemory, now: number): Fault[] {
  const excesses = (['In', 'Out'] as const).flatMap((direction) => {
    const widePacketsOf = scraped.lookUp(`ifHC${direction}UcastPkts`);
    const packetsOf = scraped.lookUp(`if${direction}UcastPkts`);
    return scraped.of(`if${direction}Errors`, isPositive).flatMap(({ labels, value }) => {
      const ifIndex = labelOf(labels, 'ifIndex');
      const packets = widePacketsOf(labels) ?? packetsOf(labels) ?? 0;
      const rate = errorRates.excessOf(direction + ifIndex, value, packets, now);
      if (rate === undefined) return [];
      return { labels, ifIndex, words: `${perSecond(rate)} ${direction === 'In' ? 'input' : 'output'}` };
    });
  });
  return Array.from(
    groupBy(excesses, ({ ifIndex }) => ifIndex),
    ([ifIndex, ofLink]) => ({
      severity: 'warning',
      text: `${linkOf(ofLink[0].labels)} has ${ofLink.map(({ words }) => words).join(' and ')} errors/s`,
      ifIndex,
    }),
  );
}

function linkOf(labels: LabelSet): string {
  const name =
    labelOf(labels, 'ifName') || labelOf(labels, 'ifDescr') || `Port ${labelOf(labels, 'ifIndex')}`;
  const alias = labelOf(labels, 'ifAlias');
  return alias && alias !== name ? `${name} (${alias})` : name;
}

/** Each MIB has its own names for a board and a port. */
function hubPort(board: string, port: string): (labels: LabelSet) => string {
  return (labels) => `Port ${labelOf(labels, board)}.${labelOf(labels, port)}`;
}

function damagedFrames(metric: string, alignment: string, portOf: (labels: LabelSet) => string): LinkRule {
  const faultsOf: LinkRule['faultsOf'] = (scraped, { errorRates }, now) => {
    const misalignedOf = scraped.lookUp(alignment);
    return scraped.of(metric).flatMap(({ labels, value }) => {
      const errors = value + (misalignedOf(labels) ?? 0);
      // Nortel's table also has rows for boards and segments.
      if (errors === 0 || !['', 'port'].includes(labelOf(labels, 'src_kind'))) return [];
      const rate = errorRates.excessOf(metric + portOf(labels), errors, 0, now);
      if (rate === undefined) return [];
      return { severity: 'warning', text: `${portOf(labels)} has ${perSecond(rate)} damaged frames/s` };
    });
  };
  return { metric, faultsOf };
}

function partitioned(metric: string, portOf: (labels: LabelSet) => string, adminMetric = ''): LinkRule {
  const faultsOf: LinkRule['faultsOf'] = (scraped) => {
    const disabled = new Set(scraped.inState(adminMetric, /^disabled$/).map(({ labels }) => portOf(labels)));
    return scraped
      .inState(metric, /^(autoPartition(ed)?|latSecPartition)$/)
      .map(({ labels }) => portOf(labels))
      .filter((port) => !disabled.has(port))
      .map((port) => ({ severity: 'warning', text: `${port} is partitioned` }));
  };
  return { metric, faultsOf };
}

function beaconing(metric: string): LinkRule {
  const fault: Fault = { severity: 'critical', text: 'A Token Ring is beaconing' };
  return { metric, faultsOf: (scraped) => scraped.inState(metric, /^beacon/).map(() => fault) };
}

/** A station with one attachment reports a wrap in normal operation. */
function wrappedRings(scraped: ScrapedSeries): Fault[] {
  const stationOf = ({ labels }: { labels: LabelSet }): string => labelOf(labels, 'fddiStatsIndex');
  const dual = scraped.inState('fddiATTACHMENTClass_info', /^dual-attachment$/, 'fddiATTACHMENTClass');
  return scraped
    .of('fddiSMTCFState')
    .filter(({ labels }) => labelOf(labels, 'state') === 'wrapped')
    .filter((wrapped) => dual.map(stationOf).includes(stationOf(wrapped)))
    .map(() => ({ severity: 'warning', text: 'The FDDI ring is wrapped' }));
}

/** A session that has never been established is still being set up. Not every device counts that. */
function sessionsDown(scraped: ScrapedSeries, { sessions }: LinkMemory): Fault[] {
  const peerOf = (labels: LabelSet): string => labelOf(labels, 'bgpPeerRemoteAddr');
  const stopped = new Set(
    scraped.inState('bgpPeerAdminStatus', /^stop$/).map(({ labels }) => peerOf(labels)),
  );
  const transitionsOf = scraped.lookUp('bgpPeerFsmEstablishedTransitions', peerOf);
  const peers = scraped
    .of('bgpPeerState')
    .filter(({ labels }) => labelOf(labels, 'bgpPeerState') === 'established');
  sessions.update(peers.map(({ labels, value }) => [peerOf(labels), value === 1]));
  return peers.flatMap(({ labels, value }) => {
    const peer = peerOf(labels);
    if (value === 1 || stopped.has(peer)) return [];
    const transitions = transitionsOf(labels);
    const wasEstablished = sessions.has(peer) || Boolean(transitions);
    if (!wasEstablished && transitions === 0) return [];
    return { severity: wasEstablished ? 'warning' : 'note', text: `BGP session with ${peer} is down` };
  });
}

const SYNOPTICS_PORT = hubPort('s3EnetPortBoardIndex', 's3EnetPortIndex');

export const LINK_RULES: readonly LinkRule[] = [
  { metric: 'ifOperStatus', faultsOf: linksDown },
  { metric: 'ifInErrors', faultsOf: linkErrors },
  { metric: 'bgpPeerState', faultsOf: sessionsDown },
  { metric: 'fddiSMTCFState', faultsOf: wrappedRings },
  beaconing('s3TrRingStatus'),
  beaconing('s5TrRingInfoRingState'),
  partitioned(
    'rptrPortAutoPartitionState',
    hubPort('rptrPortGroupIndex', 'rptrPortIndex'),
    'rptrPortAdminStatus',
  ),
  partitioned('s3EnetPortPartStatus', SYNOPTICS_PORT),
  partitioned('s5EnPortPartStatus', hubPort('s5EnPortBrdIndx', 's5EnPortIndx')),
  damagedFrames(
    'rptrMonitorPortFCSErrors',
    'rptrMonitorPortAlignmentErrors',
    hubPort('rptrMonitorPortGroupIndex', 'rptrMonitorPortIndex'),
  ),
  damagedFrames('s3EnetPortFcsErrors', 's3EnetPortAlignErrors', SYNOPTICS_PORT),
  damagedFrames('s5EnBStatFcsErrors', 's5EnBStatAlignErrors', hubPort('src_board', 'src_index')),
];
