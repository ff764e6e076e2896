import { plugin } from './plugin.ts';

export type { PluginOptions } from './plugin.ts';
const cjts: typeof plugin.esbuild = plugin.esbuild;
// The second name is what `require` gives.
export { cjts as default, cjts as 'module.exports' };
