/** What the MIB compiler gives the rest of the program. */

/** SMIv1 types are given by their SMIv2 names: Counter is Counter32, INTEGER is Integer32. */
export type BaseType =
  | 'Integer32'
  | 'Unsigned32'
  | 'Gauge32'
  | 'Counter32'
  | 'Counter64'
  | 'TimeTicks'
  | 'IpAddress'
  | 'NetworkAddress'
  | 'OctetString'
  | 'ObjectIdentifier'
  | 'Bits'
  | 'Opaque';

export interface Syntax {
  readonly base: BaseType;
  /** The textual conventions and named types that lead to `base`, nearest first. */
  readonly conventions: readonly string[];
  /** The MIB module that defines each of `conventions`. */
  readonly conventionModules?: readonly string[];
  readonly displayHint?: string;
  /** The words of an enumeration, or the names of BITS by position. */
  readonly enums?: ReadonlyMap<number, string>;
  /** Set when SIZE allows exactly one length. */
  readonly fixedSize?: number;
  /** The least and the greatest number that the MIB allows. Devices do not always keep to them. */
  readonly range?: { readonly min: number; readonly max: number };
}

export interface IndexPart {
  /** SMIv1 allows a bare type as an index (RFC 1212 section 4.1.6); it gets a generated name and an empty OID. */
  readonly node: MibNode;
  readonly implied: boolean;
}

export type NodeKind = 'branch' | 'scalar' | 'table' | 'row' | 'column' | 'notification';

export type Access =
  'not-accessible' | 'accessible-for-notify' | 'read-only' | 'read-write' | 'read-create' | 'write-only';

export interface MibNode {
  readonly name: string;
  readonly module: string;
  /** For a TRAP-TYPE, the OID of its SNMPv2 form (RFC 3584 section 3.1). */
  readonly oid: string;
  readonly kind: NodeKind;
  readonly access?: Access;
  /** White space is folded to single spaces. */
  readonly description: string;
  readonly units?: string;
  /** Scalars and columns have one. */
  readonly syntax?: Syntax;
  /** Rows and columns have one, with AUGMENTS already followed. */
  readonly index?: readonly IndexPart[];
  /** The names that a notification lists under OBJECTS or VARIABLES. */
  readonly objects?: readonly string[];
  /** Why an object's type is unknown. Such an object is listed as a branch, and `find` does not give it. */
  readonly problem?: string;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Stable, in kebab case, such as `missing-import`. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Set on a warning that leaves open which OIDs this MIB module's names have. */
  readonly module?: string;
}

/** Modules are compiled when a question first needs them. No method throws on a bad MIB. */
export interface MibTree {
  /**
   * The node for `name` or `MODULE::name`. Where several modules define a bare name, one of the
   * `preferred` modules wins, then MIB-II, then the order of the search path.
   */
  find(name: string, preferred?: readonly string[]): MibNode | undefined;
  /** The nodes that have this one's name and module, itself among them: a name may be defined twice. */
  namesakesOf(node: MibNode): readonly MibNode[];
  /** Whether `find` would give a node. It reports nothing. */
  has(name: string): boolean;
  /**
   * A module's own nodes in OID order, or undefined when there is no such module. So that bundled modules
   * keep their series on every machine, a copy in the system's folders counts only when there is no other,
   * and an object that the user's release names differently is there under our name, then the user's.
   */
  nodesOf(module: string): readonly MibNode[] | undefined;
  /** As `nodesOf`, but with the user's names first, and with what only the system's copy has. */
  allNodesOf(module: string): readonly MibNode[] | undefined;
  /**
   * The nodes at and below `oid` in OID order, one for each OID, from whichever modules on the search
   * path define them. Where several define an OID, one of the `preferred` modules wins.
   */
  subtree(oid: string, preferred?: readonly string[]): readonly MibNode[];
  /** The deepest node at or above `oid`. */
  locate(oid: string): MibNode | undefined;
  /** As `locate`, among the modules compiled so far: it reads no file, so it suits input from the network. */
  locateCompiled(oid: string): MibNode | undefined;
  /** Every module on the search path. */
  moduleNames(): readonly string[];
  /** The modules that come with mibmeter. */
  bundledModuleNames(): readonly string[];
  /** Whether the user's folders hold a release of one of those. */
  hasOwnReleaseOfBundled(): boolean;
  /** Why `name` or `MODULE::name` was not found: the nearest name, or the MIB error that cost it. */
  explainMissing(name: string): string;
  /** Problems in the modules compiled so far. */
  diagnostics(): readonly Diagnostic[];
  /** Problems in these very files. Their imports are also looked for beside them. */
  lint(files: readonly string[]): readonly Diagnostic[];
}
