// The plugin for Vite, Rollup, esbuild and webpack.
import path from 'node:path';
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginInstance } from 'unplugin';
import type { Diagnostic, WarningGroup } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { loadCangjie, MODULE_QUERY, relativeSpecifier, type LoadOptions } from './load.ts';
import { ModuleBuilder } from './module-builder.ts';

export interface PluginOptions extends LoadOptions {
  /** The groups of warnings to leave out. */
  warnOff?: (WarningGroup | 'all')[];
}

/** Vite builds for the browser and the server with one plugin, and says which in the context. */
type Context = UnpluginBuildContext & UnpluginContext & { environment?: { config: { consumer: string } } };

function report(context: Context, diagnostic: Diagnostic, framework: string): void {
  const { severity, code, message, hint, file, line, column, sourceLine } = diagnostic;
  // webpack shows only the text of a message.
  const text =
    framework === 'webpack'
      ? renderDiagnostic(diagnostic, false)
      : `${message} [${code}]${hint ? `\nhint: ${hint}` : ''}`;
  const frame = renderDiagnostic({ ...diagnostic, hint: undefined }, false)
    .split('\n')
    .slice(2)
    .join('\n');
  // esbuild counts columns in bytes. All count them from zero.
  const before = sourceLine.slice(0, column - 1);
  const loc = { file, line, column: framework === 'esbuild' ? Buffer.byteLength(before) : before.length };
  const log = { message: text, id: file, loc, frame };
  if (severity === 'error') context.error(log);
  else context.warn(log);
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin<
  PluginOptions | undefined,
  false
>(({ warnOff = [], ...options } = {}, { framework }) => {
  const builder = new ModuleBuilder();
  let bundlerTarget: 'node' | 'browser' = 'node';
  return {
    name: 'cjts',
    load: {
      filter: { id: /\.cj(\?cjts-module)?$/ },
      async handler(this: Context, id) {
        const consumer = this.environment?.config.consumer;
        const target = options.target ?? (consumer === 'client' ? 'browser' : bundlerTarget);
        const chosen = { declarations: true, ...options, target };
        const { code, map, diagnostics, files } = await loadCangjie(builder, id, chosen, (file) =>
          relativeSpecifier(id, file),
        );
        // First, so that mending an error starts a rebuild.
        for (const file of files) this.addWatchFile(file);
        for (const each of diagnostics) {
          if (!each.group || !(warnOff.includes(each.group) || warnOff.includes('all'))) report(this, each, framework);
        }
        // After an error: with no code esbuild would drop the messages, and with a module's webpack would add its own.
        return { code: code ?? 'throw new Error("a Cangjie source has errors");', map: map ? JSON.parse(map) : null };
      },
    },
    rollup: {
      // The others keep a query by themselves.
      resolveId: (id, importer) =>
        importer && id.endsWith(MODULE_QUERY) ? path.resolve(path.dirname(importer), id) : null,
    },
    esbuild: {
      config({ platform = 'browser' }) {
        if (platform === 'browser') bundlerTarget = platform;
      },
    },
    webpack(compiler) {
      compiler.hooks.environment.tap('cjts', () => {
        if (compiler.platform.web && !compiler.platform.node) bundlerTarget = 'browser';
      });
    },
  };
});
