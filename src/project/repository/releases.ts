// A module's index: one line of JSON for each version that is published.
import { isTable } from '../config/field.ts';
import { isModuleName } from '../config/module-names.ts';
import { compareVersions, isVersion, parseRange, type VersionRange } from '../config/versions.ts';

export const INDEX_VERSION = 1;

export interface Requirement {
  name: string;
  range: VersionRange;
  target?: string;
  mode?: string;
}

export interface Release {
  name: string;
  version: string;
  cjcVersion: string;
  dependencies: Requirement[];
  checksum: string;
  isYanked: boolean;
}

const textIn = (value: unknown): string | undefined => (typeof value === 'string' && value !== '' ? value : undefined);

function readRequirement(value: unknown): Requirement | undefined {
  if (!isTable(value)) return undefined;
  const [name = '', range] = [textIn(value.name), parseRange(textIn(value.require) ?? '')];
  return isModuleName(name) && range
    ? { name, range, target: textIn(value.target), mode: textIn(value.type) }
    : undefined;
}

/** Names and versions become paths, so nothing is taken on trust. */
function readRelease(name: string, line: string): Release | undefined {
  let entry: unknown;
  try {
    entry = JSON.parse(line);
  } catch {
    return undefined;
  }
  if (!isTable(entry)) return undefined;
  const [version = '', checksum = ''] = [textIn(entry.version), textIn(entry.sha256sum)?.toLowerCase()];
  const listed = entry.dependencies ?? [];
  const dependencies = Array.isArray(listed) ? listed.map(readRequirement) : [undefined];
  if (!isVersion(version) || !/^[0-9a-f]{64}$/.test(checksum) || !dependencies.every((each) => each !== undefined))
    return undefined;
  const cjcVersion = textIn(entry['cjc-version']) ?? '0.0.0';
  return { name, version, cjcVersion, dependencies, checksum, isYanked: entry.yanked === true };
}

/** The newest first. A later line for a version replaces an earlier one. */
export function readIndex(name: string, text: string): { releases: Release[]; unreadable: number } {
  const read = text
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => readRelease(name, line.trim()));
  const readable = read.filter((each) => each !== undefined);
  const releases = [...new Map(readable.map((each) => [each.version, each])).values()];
  return {
    releases: releases.sort((a, b) => compareVersions(b.version, a.version)),
    unreadable: read.length - readable.length,
  };
}
