import { createHash } from 'node:crypto';
import { UserError } from './errors.ts';

export interface Shard {
  readonly index: number;
  readonly count: number;
  /** The label that divides the targets, in place of their names. */
  readonly by?: string;
}

export const WHOLE: Shard = { index: 0, count: 1 };

export function parseShard(text: string): Shard {
  const [, index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? [];
  if (Number(index) < Number(count)) return { index: Number(index), count: Number(count) };
  throw new UserError(`"${text}" is not a shard such as 0/3, 1/3 or 2/3`);
}

/** A target that lacks the label goes by its name. */
export function shardKeyOf(
  { name, labels }: { readonly name: string; readonly labels: Readonly<Record<string, string>> },
  { by }: Shard,
): string {
  return (by !== undefined && Object.hasOwn(labels, by) && labels[by]) || name;
}

/** The hash is that of Prometheus's `hashmod`, so a target that is both scraped and pushed uses one replica for both. */
export function isInShard(key: string, { index, count }: Shard): boolean {
  return createHash('md5').update(key).digest().readBigUInt64BE(8) % BigInt(count) === BigInt(index);
}
