// The central repository's HTTP protocol.
import { setTimeout } from 'node:timers/promises';
import { UserError } from '../../files/user-error.ts';
import { splitName } from '../config/module-names.ts';
import { REPOSITORY_SETTINGS, type RepositorySettings } from '../config/repository-settings.ts';
import { printable, withoutCredentials, type Reporter } from '../reporter.ts';
import { exchange, type Answer } from './http-exchange.ts';
import { INDEX_VERSION } from './releases.ts';
import { alreadyPublished, indexPath, packagePath, Unreachable, type Bundle, type Store } from './store.ts';

export const METADATA_VERSION = 1;

const ATTEMPTS = 3;
const MAX_REDIRECTS = 5;
const MAX_WAIT_SECONDS = 10;

const meanings: Record<number, string> = {
  400: 'it finds the request malformed',
  401: `it does not accept the token in ${REPOSITORY_SETTINGS}`,
  403: 'the user of this token has no permission for it',
  404: 'it has no such address',
  429: 'it has had too many requests; try again later',
};

/** A version byte, the length in four bytes with the lowest first, and the content. */
function part(version: number, content: Buffer): Buffer[] {
  const head = Buffer.of(version, 0, 0, 0, 0);
  head.writeUInt32LE(content.length, 1);
  return [head, content];
}

const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);

export class ServerStore implements Store {
  readonly place: string;

  constructor(
    private readonly base: URL,
    private readonly settings: RepositorySettings,
    private readonly reporter: Reporter,
  ) {
    this.place = this.safe(base.origin + base.pathname.replace(/\/+$/, ''));
  }

  /** A server may quote the request in its answer. */
  private safe(text: string): string {
    const { token } = this.settings;
    return printable(withoutCredentials(token ? text.replaceAll(token, '***') : text));
  }

  private urlOf(path: string, module: string): URL {
    const url = new URL(this.base);
    url.pathname = `${url.pathname.replace(/\/+$/, '')}/${path}`;
    const { organization } = splitName(module);
    if (organization) url.searchParams.set('organization', organization);
    return url;
  }

  /** The token goes only to the server that it is for. An upload is not sent on at all. */
  private async follow(url: URL, activity: string, body?: Buffer, redirects = 0): Promise<Answer> {
    const { token, strictTls } = this.settings;
    const answer = await exchange({
      url,
      body,
      strictTls,
      headers: {
        ...(token && url.origin === this.base.origin && { authorization: token }),
        ...(body && { 'content-type': 'application/octet-stream' }),
      },
      onProgress: (received, total) =>
        this.reporter.progress(`${activity}: ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ''} MB`),
    });
    const { location } = answer.headers;
    if (body || !location || Math.floor(answer.status / 100) !== 3 || redirects === MAX_REDIRECTS) return answer;
    const next = new URL(location, url);
    return ['https:', url.protocol].includes(next.protocol) ? this.follow(next, activity, body, redirects + 1) : answer;
  }

  /** An upload is tried again only if it is sure not to have been taken. */
  private async request(url: URL, activity: string, body?: Buffer): Promise<Answer> {
    this.reporter.log(this.safe(`${body ? 'POST' : 'GET'} ${url.href}`));
    for (let attempt = 1; ; attempt++) {
      this.reporter.progress(activity);
      const outcome = await this.follow(url, activity, body).catch((error: NodeJS.ErrnoException) => error);
      this.reporter.progress(undefined);
      const isBroken = outcome instanceof Error;
      if (!isBroken && outcome.status !== 429 && outcome.status < 500) return outcome;
      const mayRepeat = !body || (isBroken ? outcome.code === 'ECONNREFUSED' : outcome.status === 429);
      if (attempt === ATTEMPTS || !mayRepeat) {
        const cause = isBroken ? this.safe(outcome.message || String(outcome.code)) : this.meaningOf(outcome);
        throw new Unreachable(`${activity} failed at ${this.place}: ${cause}`);
      }
      const asked = isBroken ? 0 : Number(outcome.headers['retry-after']);
      await setTimeout(1000 * (asked > 0 ? Math.min(asked, MAX_WAIT_SECONDS) : attempt / 4));
    }
  }

  private meaningOf({ status, body }: Answer): string {
    const needsToken = status === 401 && !this.settings.token;
    const meaning = needsToken ? `it needs a token in ${REPOSITORY_SETTINGS}` : meanings[status];
    const said = this.safe(body.toString()).replace(/\s+/g, ' ').slice(0, 200);
    return `${meaning ?? (status >= 500 ? 'the server has a fault' : 'its answer is unexpected')} (${status}${said && `: ${said}`})`;
  }

  private contentOf(answer: Answer, activity: string): Buffer {
    if (answer.status === 200) return answer.body;
    throw new UserError(`${activity} failed at ${this.place}: ${this.meaningOf(answer)}`);
  }

  private async get(url: URL, activity: string): Promise<Buffer | undefined> {
    const answer = await this.request(url, activity);
    return answer.status === 404 ? undefined : this.contentOf(answer, activity);
  }

  index(name: string): Promise<Buffer | undefined> {
    return this.get(this.urlOf(indexPath(name), name), `reading the index of ${name}`);
  }

  archive(name: string, version: string): Promise<Buffer | undefined> {
    return this.get(this.urlOf(`${packagePath(name)}/${version}`, name), `downloading ${name} ${version}`);
  }

  async upload(bundle: Bundle): Promise<void> {
    const { name, version, archive, metadata } = bundle;
    const body = Buffer.concat([...part(METADATA_VERSION, Buffer.from(metadata)), ...part(INDEX_VERSION, archive)]);
    const activity = `publishing ${name} ${version}`;
    const answer = await this.request(this.urlOf(packagePath(name), name), activity, body);
    if (answer.status === 409) throw new UserError(`${alreadyPublished(bundle)} (409)`);
    this.contentOf(answer, activity);
  }
}
