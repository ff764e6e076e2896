import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { folderWith, root } from '../support.js';

export function manifest(name, { type = 'static', version = '1.0.0', own = '', rest = '' } = {}) {
  const [module, organization = ''] = name.split('::').reverse();
  return `[package]
cjc-version = "1.0.0"
name = "${module}"
organization = "${organization}"
description = "for a test"
version = "${version}"
output-type = "${type}"
${own}
${rest}
`;
}

/** The files of a library whose function `NAME()` gives the text. */
export function library(folder, name, text = name, options = {}) {
  return {
    [path.join(folder, 'cjpm.toml')]: manifest(name, options),
    [path.join(folder, 'src/lib.cj')]: `package ${name}\npublic func ${name.replace(/.*::/, '')}() { "${text}" }\n`,
  };
}

/** The files of a program named app. */
export function program(header, body, options = {}) {
  return {
    'cjpm.toml': manifest('app', { type: 'executable', ...options }),
    'src/main.cj': `package app\n${header}\nmain() {\n    ${body}\n}\n`,
  };
}

/** A folder to work in, with a home folder of its own beside it. */
export function sandbox(files = {}) {
  const outer = fs.realpathSync(folderWith({ 'home/.keep': '' }));
  const [cwd, home] = [path.join(outer, 'work'), path.join(outer, 'home')];
  const at = (file) => path.resolve(cwd, file);
  const inherited = Object.entries(process.env).filter(([name]) => !/^(GIT_|CJPM_|CANGJIE_|XDG_)/.test(name));
  const env = { ...Object.fromEntries(inherited), HOME: home, USERPROFILE: home, GIT_CONFIG_NOSYSTEM: '1' };

  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), content);
    }
  }

  /** It does not block, so that a server in this process can answer. */
  function start(line, options = {}) {
    const args = [path.join(root, 'dist/cli.js'), ...(Array.isArray(line) ? line : line.split(' '))];
    const child = spawn(process.execPath, args, { cwd: at(options.cwd ?? '.'), env: { ...env, ...options.env } });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    return { child, ended: once(child, 'close').then(([status]) => ({ ...output, status })) };
  }

  async function expecting(status, line, options) {
    const result = await start(line, options).ended;
    if (result.status !== status)
      throw new Error(`'${line}' ended with ${result.status}:\n${result.stdout}${result.stderr}`);
    expect(result.stderr).not.toContain('internal');
    return result;
  }

  function git(folder, ...args) {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
    const { stdout, status } = spawnSync('git', [...identity, ...args], { cwd: at(folder), env, encoding: 'utf8' });
    expect(status).toBe(0);
    return stdout.trim();
  }

  /** Returns the id of the commit. */
  function commit(folder, changed) {
    write(changed);
    if (!fs.existsSync(at(`${folder}/.git`))) git(folder, 'init', '-q', '-b', 'main');
    git(folder, 'add', '-A');
    git(folder, 'commit', '-qm', 'change');
    return git(folder, 'rev-parse', 'HEAD');
  }

  function filesUnder(folder) {
    const names = fs.existsSync(at(folder)) ? fs.readdirSync(at(folder), { recursive: true }) : [];
    return names.filter((name) => fs.statSync(at(`${folder}/${name}`)).isFile()).sort();
  }

  fs.mkdirSync(cwd);
  write(files);
  return {
    ...{ cwd, home, env, at, write, start, git, commit, filesUnder },
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    has: (file) => fs.existsSync(at(file)),
    /** Runs a command that must succeed, or one that must fail; the latter resolves to its complaint. */
    ok: (line, options) => expecting(0, line, options),
    fails: async (line, options) => (await expecting(1, line, options)).stderr,
  };
}
