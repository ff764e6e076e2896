// Chooses one module for each name, so that every requirement in the graph is met. It tries the preferred version of
// each, and after a conflict goes back to the latest choice that had a part in it.
import type { ModuleManifest } from '../config/manifest.ts';
import type { VersionRange } from '../config/versions.ts';
import type { Release } from '../repository/releases.ts';
import type { Pin } from './lock-file.ts';

export type Candidate = { kind: 'folder'; manifest: ModuleManifest; pin?: Pin } | { kind: 'release'; release: Release };

export interface Need {
  name: string;
  wants: { kind: 'folder'; manifest: ModuleManifest; pin?: Pin; text: string } | { kind: 'range'; range: VersionRange };
  /** The modules that lead to it, from one of the project's own. */
  chain: { name: string; label: string }[];
}

export interface Universe {
  /** Those that may be chosen, the most preferred first. */
  releases(name: string, isWanted: (version: string) => boolean): Promise<Release[]>;
  needsOf(candidate: Candidate, chain: Need['chain']): Promise<Need[]>;
}

export interface Conflict {
  kind: 'conflict';
  name: string;
  needs: Need[];
  /** Whether no choice for this name could meet the needs, as against the one that was made. */
  isInherent: boolean;
  /** The names whose choices led to it. */
  culprits: Set<string>;
}

export type Outcome = Conflict | { kind: 'solution'; chosen: Map<string, Candidate> };

export const versionOf = (candidate: Candidate): string =>
  candidate.kind === 'folder' ? candidate.manifest.version : candidate.release.version;

function meets(candidate: Candidate, { wants }: Need): boolean {
  if (wants.kind === 'range') return wants.range.includes(versionOf(candidate));
  return candidate.kind === 'folder' && candidate.manifest === wants.manifest;
}

async function candidatesFor(universe: Universe, needs: Need[]): Promise<Candidate[]> {
  const folder = needs.map(({ wants }) => wants).find((wants) => wants.kind === 'folder');
  if (folder) return needs.every((need) => meets(folder, need)) ? [folder] : [];
  const isWanted = (version: string): boolean =>
    needs.every(({ wants }) => wants.kind === 'range' && wants.range.includes(version));
  const releases = await universe.releases(needs[0].name, isWanted);
  return releases.filter(({ version }) => isWanted(version)).map((release) => ({ kind: 'release', release }));
}

function conflictOf(needs: Need[], isInherent: boolean): Conflict {
  const askers = needs.flatMap(({ chain }) => chain.map(({ name }) => name));
  const { name } = needs[0];
  return { kind: 'conflict', name, needs, isInherent, culprits: new Set(isInherent ? askers : [name, ...askers]) };
}

export async function solve(universe: Universe, needs: Need[], chosen: Map<string, Candidate>): Promise<Outcome> {
  const needsFor = (name: string): Need[] => needs.filter((need) => need.name === name);
  const unmet = needs.find((need) => chosen.has(need.name) && !meets(chosen.get(need.name)!, need));
  if (unmet) {
    const rivals = needsFor(unmet.name);
    const isFixed = chosen.get(unmet.name)!.kind === 'folder';
    return conflictOf(rivals, isFixed || (await candidatesFor(universe, rivals)).length === 0);
  }

  // Folders come first: they leave no choice, and narrow the others.
  const open = needs.filter(({ name }) => !chosen.has(name));
  const next = open.find(({ wants }) => wants.kind === 'folder') ?? open.at(0);
  if (!next) return { kind: 'solution', chosen };

  const none = conflictOf(needsFor(next.name), true);
  const conflicts: Conflict[] = [];
  for (const candidate of await candidatesFor(universe, none.needs)) {
    const label = candidate.kind === 'release' ? `${next.name} ${versionOf(candidate)}` : next.name;
    const added = await universe.needsOf(candidate, [...next.chain, { name: next.name, label }]);
    const outcome = await solve(universe, [...needs, ...added], new Map(chosen).set(next.name, candidate));
    if (outcome.kind === 'solution' || !outcome.culprits.has(next.name)) return outcome;
    conflicts.push(outcome);
  }
  const culprits = new Set([none, ...conflicts].flatMap((each) => [...each.culprits]));
  culprits.delete(next.name);
  return { ...(conflicts.find(({ isInherent }) => isInherent) ?? conflicts.at(0) ?? none), culprits };
}
