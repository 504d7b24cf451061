/** What the graph is told, what it keeps, and what it gives. Times are in Unix milliseconds. */

/** 2 for a cable, and 3 for an adjacency of OSPF, IS-IS or BGP. */
export type Layer = 2 | 3;

/** Either may be unknown. */
export interface Port {
  readonly ifIndex?: string;
  readonly ifName?: string;
}

/** What a device says of one neighbour, on one of its ports and in one protocol. */
export interface Neighbor extends Port {
  readonly layer: Layer;
  readonly protocol: string;
  readonly id?: string;
  readonly name?: string;
  readonly address?: string;
  /** The neighbour's port, as it calls it. */
  readonly remotePort?: string;
  /** `switch`, `router`, `access_point`, `phone` or `host`. */
  readonly role?: string;
}

/** A neighbour as it is remembered. */
export interface Sighting extends Neighbor {
  /** The monitored device that it is. */
  target?: string;
  /** The interface of that device that it is heard from. */
  far?: Port;
  /** It is heard through another monitored device, so no cable joins the two. */
  isIndirect?: boolean;
  /** When it left the device's table. */
  goneAt?: number;
}

export interface OwnId {
  readonly protocol?: string;
  readonly id: string;
}

export interface OwnAddress extends Port {
  readonly address: string;
  readonly prefixLength?: number;
  /** It moves between the routers of a VRRP or HSRP group. */
  readonly isVirtual?: boolean;
}

/** What others can know a device by. */
export interface Identity {
  /** The address and port that it is scraped at. */
  readonly endpoint: string;
  readonly sysName?: string;
  /** Its name is one that many devices come with. */
  readonly hasFactoryName?: boolean;
  readonly role?: string;
  readonly ids?: readonly OwnId[];
  readonly addresses?: readonly OwnAddress[];
  /** Those of its first interfaces, where it gives no ID. */
  readonly macs?: readonly string[];
}

export interface Interface extends Port {
  readonly ifDescr?: string;
  readonly isDown: boolean;
}

/** What one scrape of a device that answered has shown. What it did not read is absent. */
export interface Report {
  readonly target: string;
  readonly isListed: boolean;
  readonly startedAt: number;
  readonly identity: Identity;
  readonly tables: readonly NeighborTable[];
  readonly interfaces?: readonly Interface[];
  /** How long a neighbour that has gone is remembered. */
  readonly forgetAfterMillis: number;
}

export interface NeighborTable {
  readonly layer: Layer;
  readonly neighbors: readonly Neighbor[];
  readonly isWhole: boolean;
}

/** A target that has answered. It is plain data, so that it can be stored. */
export interface Device {
  readonly target: string;
  isListed: boolean;
  identity: Identity;
  sightings: readonly Sighting[];
  /** The phones and hosts that it hears now. They are most of a network, and one string takes far less memory. */
  bystanders: string;
  /** The ifIndex of each port that has had a neighbour, and is down. */
  downPorts: readonly string[];
  scrapedAt: number;
  /** The start of the last scrape that it answered, and the end of the first since that it did not. */
  answeredAt: number;
  silentSince?: number;
}

/** A silent device is a cause, and an unreachable one is behind a cause. One that is not being scraped is unknown. */
export type DeviceState = 'answering' | 'silent' | 'unreachable' | 'unknown';

export interface DeviceView {
  readonly target: string;
  readonly state: DeviceState;
  readonly behind?: string;
  readonly role?: string;
}

export interface LinkEnd extends Port {
  readonly target: string;
}

export interface Link {
  readonly from: LinkEnd;
  readonly to: LinkEnd;
  readonly layer: Layer;
  /** An end that answers still hears the other, and neither port is down. */
  readonly isUp: boolean;
}

/** A port's way to another switch or router, which it hears or has heard. */
export interface Uplink extends Port {
  readonly layer: Layer;
  /** What to call the far end. */
  readonly neighbor: string;
  /** Absent if that is not monitored. */
  readonly target?: string;
  readonly role: string;
  /** Absent if only the far end tells of it. */
  readonly isHeard?: boolean;
}

export interface Unmonitored extends Pick<Neighbor, 'id' | 'name' | 'address' | 'role'> {
  readonly heardOn: readonly LinkEnd[];
}
