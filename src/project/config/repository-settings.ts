// cangjie-repo.toml.
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../../files/paths.ts';
import type { Reporter } from '../reporter.ts';
import { readToml, type Field } from './field.ts';

export const REPOSITORY_SETTINGS = 'cangjie-repo.toml';

export interface RepositorySettings {
  cacheFolder: string;
  /** A server's address, or the path of a folder. There is no default. */
  registry?: URL | string;
  token?: string;
  strictTls: boolean;
}

export const homeFolder = (): string => path.join(os.homedir(), '.cjpm');

function registryIn(field: Field): URL | string | undefined {
  const text = field.text();
  if (!text || !/^\w\w+:\/\//.test(text)) return field.path();
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === 'file:' && !url.host) return fileURLToPath(url);
  if (url && /^https?:$/.test(url.protocol)) return url;
  return field.fail("'registry' must be an http or https address, or the path of a folder");
}

/** The first file that exists is read: the project's, the user's, and then that of an installed Cangjie SDK. */
export function readRepositorySettings(folder: string, reporter: Reporter): RepositorySettings {
  const { CANGJIE_HOME, CJPM_CONFIG } = process.env;
  const fileIn = (place: string): string => path.resolve(place, REPOSITORY_SETTINGS);
  const own = [folder, homeFolder()].map(fileIn).find(isFile);
  const file = own ?? (CANGJIE_HOME ? [fileIn(path.join(CANGJIE_HOME, 'tools/config'))].find(isFile) : undefined);
  const fromEnvironment = !own && CJPM_CONFIG ? path.resolve(CJPM_CONFIG) : undefined;
  if (!file) return { cacheFolder: fromEnvironment ?? homeFolder(), strictTls: true };

  const document = readToml(file, (warnings) => reporter.diagnose(warnings), true).expect('repository', 'global');
  const repository = document.get('repository').expect('cache', 'home');
  const home = repository.get('home').expect('registry', 'token');
  // Not expanded: a project's file could otherwise send any variable to a server of its choice.
  const token = home.get('token').text();
  if (token && !/^[\x20-\x7e]+$/.test(token)) home.get('token').fail('a token has only printable ASCII characters');
  return {
    cacheFolder: fromEnvironment ?? repository.get('cache').expect('path').get('path').path() ?? homeFolder(),
    registry: registryIn(home.get('registry')),
    token,
    strictTls: document.get('global').expect('strict-tls').get('strict-tls').flag() ?? true,
  };
}
