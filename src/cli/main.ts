#!/usr/bin/env node
import { loadScript } from './code-cache.ts';
import { tuneForOneBuild } from './v8-tuning.ts';

type Command = typeof import('./command.ts');

// Each command runs other code, so each has a cache of its own.
const purpose = /^(?:bench|build|check|compile|run|test)$/.exec(process.argv[2])?.[0] ?? 'other';
if (purpose === 'compile' || purpose === 'check' || purpose === 'build') tuneForOneBuild();
const script = loadScript<Command>(new URL('command.js', import.meta.url), purpose);
await script.exports.runCommand();
// A command that failed has not compiled all that the next one will need.
if (!process.exitCode) script.saveCode();
