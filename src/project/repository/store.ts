import { UserError } from '../../files/user-error.ts';
import { splitName } from '../config/module-names.ts';

/** A module as it is published: its archive, and the text of its meta-data.json. */
export interface Bundle {
  name: string;
  version: string;
  archive: Buffer;
  metadata: string;
}

/** Where a repository keeps its modules: on a server, or in a folder. */
export interface Store {
  /** For messages. */
  readonly place: string;
  /** Both give nothing for what the repository does not have. */
  index(name: string): Promise<Buffer | undefined>;
  archive(name: string, version: string): Promise<Buffer | undefined>;
  upload(bundle: Bundle): Promise<void>;
  /** A server cannot tell. */
  names?(): string[];
}

/** The repository did not answer, so what the cache has of it may stand in. */
export class Unreachable extends UserError {}

export const alreadyPublished = ({ name, version }: Bundle): string =>
  `${name} ${version} is already published, and cannot be replaced; raise the version in cjpm.toml`;

export function indexPath(fullName: string): string {
  const { name } = splitName(fullName);
  return ['index', name.slice(0, 2), name.slice(2, 4), name].filter(Boolean).join('/');
}

export const packagePath = (fullName: string): string => `pkg/${splitName(fullName).name}`;
