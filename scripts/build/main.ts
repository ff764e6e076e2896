// Generates the parsers, the parsed library and the runtime's declarations, then bundles the API and the command.
import fs from 'node:fs';
import { bundleCommand, bundleModules } from './bundles.ts';
import { generateLibrary } from './library.ts';
import { generateParsers } from './parsers.ts';
import { generateRuntime } from './runtime.ts';

await generateParsers();
fs.rmSync('dist', { recursive: true, force: true });
fs.mkdirSync('dist/data', { recursive: true });
await generateRuntime();
await generateLibrary();
await Promise.all([bundleModules(), bundleCommand()]);
