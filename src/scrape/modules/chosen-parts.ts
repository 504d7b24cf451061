import type { Part } from '../../profiles/parts.ts';
import type { Ports } from '../interfaces/ports.ts';
import type { ProfileWalk } from './profile-walk.ts';

/** Drops the parts whose labels name a port that is left out, or that may be. */
export function withChosenParts(walk: ProfileWalk, ports: Ports): ProfileWalk {
  const { assessment } = walk;
  if (assessment === undefined || !ports.isSelective) return walk;
  const verdictOf = ({ kind, labels }: Part): boolean | undefined =>
    kind.internal || ports.isRowChosen((name) => labels.find(([label]) => label === name)?.[1]);
  const verdicts = assessment.parts.map(verdictOf);
  assessment.parts = assessment.parts.filter((_, at) => verdicts[at]);
  return { ...walk, complete: walk.complete && !verdicts.includes(undefined) };
}
