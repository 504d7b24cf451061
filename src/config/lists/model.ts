/** A list of targets that is kept outside the config. */

export interface ListSource {
  /** The file's path or the URL, which also names the list in the log and in metrics. */
  readonly location: string;
  readonly isUrl: boolean;
  readonly token?: { readonly type: string; readonly file: string };
  /** For a field or label of a target, the list's own name for it. */
  readonly columns: Readonly<Record<string, string>>;
  readonly maxBytes: number;
}

/** What a row may give besides labels. */
export const FIELDS = ['address', 'name', 'auth', 'modules'] as const;

export type Fields = Readonly<Record<(typeof FIELDS)[number], string>>;

/** One target as it was written. A field that is not given is empty. */
export interface Row extends Fields {
  /** Where it stands in the list, such as `line 7`. */
  readonly place: string;
  readonly labels: Readonly<Record<string, string>>;
}

export interface ListContent {
  readonly rows: readonly Row[];
  /** One for each row or column that was left out, starting with its place. */
  readonly problems: readonly string[];
}
