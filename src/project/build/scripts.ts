// build.cj, which runs before and after a command.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isFile, readBytes, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import type { Manifest } from '../config/manifest.ts';
import { asFileName } from '../config/module-names.ts';
import type { Resolver } from '../dependencies/resolver.ts';
import { BUILD_SCRIPT, SCRIPT_CACHE } from '../packages/folders.ts';
import { packagesUnder } from '../packages/packages.ts';
import { platformOf } from '../platform.ts';
import type { Project } from '../project.ts';
import { printable } from '../reporter.ts';
import { Builder } from './builder.ts';

export type ScriptedCommand = 'build' | 'test' | 'bench' | 'run' | 'install' | 'check' | 'tree' | 'update' | 'clean';

const LOG_LINES_SHOWN = 20;

export const scriptFolderOf = ({ root, request }: Project): string =>
  request.scriptDir ?? root.head.get('script-dir').path() ?? path.join(root.folder, SCRIPT_CACHE);

export const hasScript = ({ folder }: Manifest): boolean => isFile(path.join(folder, BUILD_SCRIPT));

/** Both streams go to one file, so that their lines stay in order. */
function runCapturing(program: string, stage: string, cwd: string): { status: number | string; output: Buffer } {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cjts-script-'));
  const log = path.join(scratch, 'log');
  const descriptor = fs.openSync(log, 'a');
  try {
    const { status, signal } = spawnSync(process.execPath, [program, stage], {
      cwd,
      stdio: ['ignore', descriptor, descriptor],
    });
    return { status: status ?? signal ?? 'none', output: fs.readFileSync(log) };
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

export class Scripts {
  private readonly logs = new Map<Manifest, Buffer>();
  private readonly builder: Builder;

  constructor(private readonly resolver: Resolver) {
    this.builder = new Builder(resolver.project, scriptFolderOf(resolver.project), 'node');
  }

  private binFolder(manifest: Manifest): string {
    const name = manifest.kind === 'module' ? asFileName(manifest.name) : 'the-workspace';
    return `${this.resolver.project.platform.mode}/${name}/bin`;
  }

  private async compile(manifest: Manifest): Promise<void> {
    const { project, lock } = this.resolver;
    const { graph, imports } = await this.resolver.resolveScript(manifest);
    lock.save(project.reporter);
    const file = path.join(manifest.folder, BUILD_SCRIPT);
    const { warnings, debug } = project.request;
    const source = {
      path: shown(file),
      text: readBytes(file),
      mayImport: imports,
      cfg: platformOf().conditions,
      warnings,
      debug,
    };
    const { skimHeader } = await import('../packages/header.ts');
    const script = { name: skimHeader(source).packageName, folder: manifest.folder, manifest, sources: [source] };
    const packages = [script, ...packagesUnder(project, graph, imports)];
    await this.builder.build({
      output: 'executable',
      name: `${this.binFolder(manifest)}/build`,
      packages,
      starts: [script],
    });
    this.logs.set(manifest, Buffer.alloc(0));
  }

  private async run(manifest: Manifest, stage: string): Promise<void> {
    const { reporter } = this.resolver.project;
    const { output: folder } = this.builder;
    const script = shown(path.join(manifest.folder, BUILD_SCRIPT));
    reporter.log(`run ${script} ${stage}`);
    reporter.progress(`running ${script} ${stage}`);
    const { status, output } = runCapturing(
      folder.pathOf(`${this.binFolder(manifest)}/build.mjs`),
      stage,
      manifest.folder,
    );
    reporter.progress(undefined);
    const [log, content] = [
      `${this.binFolder(manifest)}/script-log`,
      Buffer.concat([this.logs.get(manifest)!, output]),
    ];
    this.logs.set(manifest, content);
    await folder.write(log, { [log]: { content, ifTaken: 'replace' } });
    if (status === 0) return;
    const last = printable(output.toString()).split('\n').filter(Boolean).slice(-LOG_LINES_SHOWN);
    const heading = `${script} failed at ${stage} with the exit code ${status}; its output is in ${shown(folder.pathOf(log))}`;
    throw new UserError([heading, ...last.map((line) => `    ${line}`)].join('\n'));
  }

  /** The manifests come with each after its dependencies. Nothing runs after a failure, or after `clean`. */
  async around<Result>(command: ScriptedCommand, manifests: Manifest[], work: () => Promise<Result>): Promise<Result> {
    const { root, request } = this.resolver.project;
    const scripted = request.skipScript ? [] : [...new Set([...manifests, root])].filter(hasScript);
    for (const manifest of scripted) if (!this.logs.has(manifest)) await this.compile(manifest);
    for (const manifest of scripted) await this.run(manifest, `pre-${command}`);
    const result = await work();
    if (command !== 'clean') for (const manifest of scripted) await this.run(manifest, `post-${command}`);
    return result;
  }
}
