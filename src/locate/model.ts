/** What a search for a host gives. The browser compiles this file too. */

export interface Place {
  readonly target: string;
  /** A hub's port has none. */
  readonly ifIndex: number | null;
  readonly ifName: string | null;
  readonly vlan: number | null;
  readonly mac: string;
  readonly ip: string | null;
}

export const portNameOf = ({ ifIndex, ifName }: { ifIndex?: unknown; ifName?: string | null }): string =>
  ifName ?? `ifIndex ${ifIndex}`;

export interface Location {
  readonly places: readonly Place[];
  /** What else is known of the host, such as where its trail ends. */
  readonly notes: readonly string[];
  /** One for each device that did not answer in full. */
  readonly failures: readonly string[];
}
