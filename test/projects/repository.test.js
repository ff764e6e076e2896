import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import { parse } from 'smol-toml';
import { Header, list } from 'tar';
import { node } from '../support.js';
import { library, manifest, program, sandbox } from './support.js';

const TOKEN = 'secret-7f3a';
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const dependingOn = (...lines) => ({ rest: `[dependencies]\n${lines.join('\n')}` });

/** An entry is a file's text, or the fields of its header. */
function archiveOf(entries) {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const content = Buffer.from(typeof entry === 'string' ? entry : '');
    const header = new Header({
      path,
      type: 'File',
      mode: 0o644,
      size: content.length,
      ...(typeof entry === 'object' && entry),
    });
    header.encode();
    return [header.block, content, Buffer.alloc(-content.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** A repository on loopback. `interfere` may answer a request in its place. */
async function startRepository() {
  const [files, requests] = [new Map(), []];
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    requests.push({ line: `${request.method} ${request.url}`, token: request.headers.authorization, body });
    if (repository.interfere?.(request, response)) return;
    response.writeHead(request.method === 'POST' || files.has(request.url) ? 200 : 404).end(files.get(request.url));
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/registry`;

  function add(fullName, version, { needs = {}, extra = {}, ...fields } = {}) {
    const [name, organization] = fullName.split('::').reverse();
    const query = organization ? `?organization=${organization}` : '';
    const archive = archiveOf({
      ...library(`${name}-${version}`, fullName, `${name} ${version}`, { version }),
      ...extra,
    });
    const dependencies = Object.entries(needs).map(([name, require]) => ({ name, require, target: null, type: null }));
    const line = JSON.stringify({ name, version, dependencies, sha256sum: sha256(archive), yanked: false, ...fields });
    const index = `/registry/index/${name.slice(0, 2)}/${name.slice(2, 4)}/${name}${query}`;
    files.set(index, `${files.get(index) ?? ''}${line}\n`).set(`/registry/pkg/${name}/${version}${query}`, archive);
  }

  const settings = {
    'cangjie-repo.toml': `[repository.home]\nregistry = "${url}/"\ntoken = "${TOKEN}"\n[repository.cache]\npath = "../cache"`,
  };
  const repository = { url, requests, add, settings };
  return repository;
}

describe('resolution', () => {
  test('meets every range, goes back on a choice if it must, and repeats itself offline', async () => {
    const repository = await startRepository();
    const { add, settings, requests } = repository;
    add('acme::web', '1.0.0', { needs: { log: '[1.0.0, 2.0.0)' } });
    add('acme::web', '1.1.0', { needs: { log: '2.0.0' } });
    for (const version of ['1.2.0', '1.10.0', '2.0.0']) add('log', version);
    add('log', '1.11.0', { yanked: true });
    const needs = dependingOn('"acme::web" = "(, )"', 'log = { version = "(, 1.0.0), (1.1.0, 1.99.0], 3.0.0" }');
    const { ok, read } = sandbox({
      ...settings,
      ...program('import acme::web.web\nimport log.log', 'println([web(), log()])', needs),
    });
    await ok('load');
    expect(parse(read('cjpm.lock')).requires).toEqual({
      'acme::web': { version: '1.0.0' },
      log: { version: '1.10.0' },
    });
    expect(requests.map(({ line }) => line).sort()).toEqual([
      'GET /registry/index/lo/g/log',
      'GET /registry/index/we/b/web?organization=acme',
      'GET /registry/pkg/log/1.10.0',
      'GET /registry/pkg/web/1.0.0?organization=acme',
    ]);

    add('log', '1.12.0');
    expect((await ok('tree -V')).stdout).toMatch(/acme::web 1.0.0 [^]* log 1.10.0 /);
    expect(requests).toHaveLength(4);
    await ok('update');
    expect(read('cjpm.lock')).toContain('1.12.0');
    expect((await ok('list log')).stdout).toMatch(
      /^log 2.0.0\nlog 1.12.0\nlog 1.11.0 \(yanked\)\nlog 1.10.0\nlog 1.2.0\n/,
    );
  });

  test('a conflict shows the chains that ask for each version', async () => {
    const { add, settings } = await startRepository();
    add('web', '1.0.0', { needs: { log: '2.0.0' } });
    for (const version of ['1.0.0', '2.0.0']) add('log', version);
    const needs = dependingOn('web = "1.0.0"', 'local = { path = "local" }');
    const { ok, fails, write, read } = sandbox({
      ...settings,
      ...library('local', 'local', '', dependingOn('log = "1.0.0"')),
      ...program('', '', needs),
    });
    expect(await fails('build')).toContain(
      "Error: no version of 'log' meets all these requirements\n    app -> local -> log 1.0.0\n    app -> web 1.0.0 -> log 2.0.0\n",
    );
    write({ 'cjpm.toml': `${read('cjpm.toml')}[replace]\nlog = "2.0.0"` });
    await ok('update');
    expect(parse(read('cjpm.lock')).requires.log).toEqual({ version: '2.0.0' });
  });

  test('with no repository, it says how to configure one', async () => {
    expect(await sandbox(program('', '', dependingOn('log = "1.0.0"'))).fails('build')).toMatch(
      /no repository is configured[^]*\[repository.home\]\n +registry = /,
    );
  });
});

describe('a download', () => {
  test.each([
    ['a wrong checksum', { sha256sum: '0'.repeat(64) }, 'does not match its checksum'],
    ['a path that climbs', { extra: { 'log-1.0.0/../../../../../../escaped': 'x' } }, 'would lie outside its folder'],
    ['an absolute path', { extra: { '/escaped': 'x' } }, 'would lie outside its folder'],
    [
      'a link',
      { extra: { 'log-1.0.0/escaped': { type: 'SymbolicLink', linkpath: '../..' } } },
      'is a link or a device',
    ],
    ['a version that is a path', { version: '../escaped' }, 'is not an index'],
  ])('with %s leaves nothing behind', async (_, fields, complaint) => {
    const { add, settings } = await startRepository();
    add('log', '1.0.0', fields);
    const { fails, filesUnder } = sandbox(settings);
    expect(await fails('load log')).toContain(complaint);
    expect(filesUnder('..').filter((name) => /escaped|source/.test(name))).toEqual([]);
  });

  test('is tried again after a fault, but only a few times', async () => {
    const repository = await startRepository();
    repository.add('log', '1.0.0');
    const statuses = [503, 429];
    repository.interfere = (_, response) => statuses.length > 0 && response.writeHead(statuses.shift()).end();
    const { ok, fails, read } = sandbox(repository.settings);
    await ok('load log-1.0.0 --path copy');
    expect(read('copy/src/lib.cj')).toContain('log 1.0.0');

    repository.requests.length = 0;
    repository.interfere = () => true;
    expect(await fails('list other', { env: { CJTS_HTTP_TIMEOUT: '0.2' } })).toContain('there was no answer for 0.2 s');
    expect(repository.requests).toHaveLength(3);
  });

  test('that is killed leaves a cache that the next one can use', async () => {
    const repository = await startRepository();
    repository.add('log', '1.0.0');
    const { start, ok, has } = sandbox({ ...repository.settings, ...program('', '', dependingOn('log = "1.0.0"')) });
    const { child, ended } = start('build');
    repository.interfere = ({ url }, response) => {
      if (url.includes('/pkg/')) response.write('a part', () => child.kill('SIGKILL'));
      return url.includes('/pkg/');
    };
    await ended;
    expect(has('cjpm.lock')).toBe(false);
    repository.interfere = undefined;
    await ok('tree');
  });

  test('that is sent to another server goes there without the token', async () => {
    const [repository, mirror] = [await startRepository(), await startRepository()];
    mirror.add('log', '1.0.0');
    repository.interfere = ({ url }, response) =>
      response.writeHead(302, { location: new URL(url, mirror.url).href }).end();
    await sandbox(repository.settings).ok('load log');
    expect([repository, mirror].map(({ requests }) => requests.map(({ token }) => token))).toEqual([
      [TOKEN, TOKEN],
      [undefined, undefined],
    ]);
  });
});

describe('publishing', () => {
  test('bundle packs what the rules choose, and publish sends it as the protocol says', async () => {
    const repository = await startRepository();
    const own = 'include = ["./src", "*.toml", "*.lock"]\nexclude = ["*.txt"]\nlicense = ["MIT"]';
    const rest = '[target.x86_64-w64-mingw32.debug.dependencies]\n"org::win" = "[1.0.0, )"';
    const { ok, fails, read, at } = sandbox({
      ...repository.settings,
      ...library('.', 'acme::demo', 'demo', { own, rest }),
      ...{
        'README.md': '# Demo',
        'notes.md': '',
        'src/a.txt': '',
        'src/.env': '',
        'src/lib.so': '\0',
        'src/说明.md': '',
      },
    });
    await ok('bundle --skip-test');
    const names = [];
    list({ file: at('target/demo-1.0.0.cjp'), sync: true, onReadEntry: ({ path }) => names.push(path) });
    expect(names).toEqual(['README.md', 'cjpm.toml', 'src/lib.cj', 'src/说明.md'].map((name) => `demo-1.0.0/${name}`));

    await ok('publish');
    const [{ line, token, body }] = repository.requests;
    const metadata = body.subarray(5, 5 + body.readUInt32LE(1));
    const archive = body.subarray(10 + metadata.length);
    expect([line, token]).toEqual(['POST /registry/pkg/demo?organization=acme', TOKEN]);
    expect([body[0], body[5 + metadata.length], body.readUInt32LE(6 + metadata.length)]).toEqual([
      1,
      1,
      archive.length,
    ]);
    expect(metadata.toString()).toBe(read('target/meta-data.json'));
    expect(JSON.parse(metadata)).toMatchObject({
      ...{
        organization: 'acme',
        name: 'demo',
        'artifact-type': 'src',
        executable: false,
        license: ['MIT'],
        'meta-version': 1,
      },
      index: {
        dependencies: [
          { name: 'org::win', require: '[1.0.0, )', target: 'x86_64-w64-mingw32', type: 'debug', 'output-type': null },
        ],
        ...{ 'test-dependencies': [], sha256sum: sha256(archive), yanked: false, 'index-version': 1 },
      },
    });

    for (const [status, complaint] of [
      [401, 'it does not accept the token in cangjie-repo.toml (401: you sent ***)'],
      [409, 'acme::demo 1.0.0 is already published'],
    ]) {
      repository.interfere = ({ headers }, response) =>
        response.writeHead(status).end(`you sent ${headers.authorization}`);
      expect(await fails('publish -V')).toContain(complaint);
    }
    expect(repository.requests).toHaveLength(3);
  });

  test.each([`token = "${TOKEN}`, `tokn = "${TOKEN}"`])('%s is not quoted back', async (line) => {
    const complaint = await sandbox({ 'cangjie-repo.toml': `[repository.home]\n${line}` }).fails('list log');
    expect(complaint).toContain('cangjie-repo.toml:2');
    expect(complaint).not.toContain('7f3a');
  });

  test('a module with a path dependency is not bundled', async () => {
    const { fails } = sandbox({
      'README.md': '',
      'cjpm.toml': manifest('demo', dependingOn('dep = { path = "dep" }')),
    });
    expect(await fails('bundle')).toContain("can depend only on the repository, and 'dep' is a path dependency");
  });

  test('a folder is a repository to publish to, list and install from', async () => {
    const { ok, fails, cwd, home } = sandbox({
      '../home/.cjpm/cangjie-repo.toml': '[repository.home]\nregistry = "../../shared"',
      '../shared/.keep': '',
      'README.md': '# App',
      ...program('', 'println("from the folder")'),
    });
    await ok('publish --skip-test');
    expect(await fails('publish')).toContain('app 1.0.0 is already published');
    expect((await ok('list')).stdout).toBe('app 1.0.0\ncjts list success\n');
    await ok('install app-1.0.0', { cwd: '..' });
    expect(node(cwd, `${home}/.cjpm/bin/app`).stdout).toBe('from the folder\n');
  });
});
