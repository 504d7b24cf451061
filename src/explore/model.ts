/** What a device has. It holds names, OIDs and counts, and none of the device's values or indexes. */

export interface ExploredTable {
  readonly name: string;
  readonly mib: string;
  readonly oid: string;
  /** Counted in its first column that has values. At least 1. */
  readonly rows: number;
  /** False when a limit ended the count, so that there may be more. */
  readonly rowsAreExact: boolean;
  /** The modules of `auto` that read it on this device, whole or in part. */
  readonly collectedBy: readonly string[];
}

/** The scalars that share a parent in the MIB. */
export interface ExploredGroup {
  readonly name: string;
  readonly mib: string;
  readonly oid: string;
  readonly scalars: number;
  readonly collectedBy: readonly string[];
}

/** It has values, and no loaded MIB defines anything in it. */
export interface UnknownSubtree {
  readonly oid: string;
  /** The name of the nearest node above it, if a MIB has one. */
  readonly below?: string;
  readonly enterprise?: number;
  readonly vendor?: string;
  readonly collectedBy: readonly string[];
}

/** Each list is in OID order. */
export interface Exploration {
  readonly tables: readonly ExploredTable[];
  readonly groups: readonly ExploredGroup[];
  readonly unknownSubtrees: readonly UnknownSubtree[];
  readonly requests: number;
  readonly durationSeconds: number;
  /** Why the device may have more than is listed. */
  readonly shortfall?: string;
}

export interface ExploreLimits {
  readonly timeoutMillis: number;
  /** Retries count. */
  readonly maxRequests: number;
  /** A table's rows are counted up to this. */
  readonly maxRows: number;
}
