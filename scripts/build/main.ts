// Generates the parsers, the parsed library and the runtime's declarations, then bundles the API and the command.
import fs from 'node:fs';
import { checkBindings } from './bindings.ts';
import { bundleCommand, bundleModules } from './bundles.ts';
import { generateLibrary } from './library.ts';
import { generateParsers } from './parsers.ts';
import { generateRuntime } from './runtime.ts';

await generateParsers();
fs.rmSync('dist', { recursive: true, force: true });
fs.mkdirSync('dist/data', { recursive: true });
const runtimeExports = await generateRuntime();
checkBindings(await generateLibrary(), runtimeExports);
await Promise.all([bundleModules(), bundleCommand()]);
