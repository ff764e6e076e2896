#!/usr/bin/env node
import { loadScript } from './code-cache.ts';

type Command = typeof import('./command.ts');

// Each command runs other code, so each has a cache of its own.
const purpose = /^(?:bench|build|check|compile|run|test)$/.exec(process.argv[2])?.[0] ?? 'other';
// Most of the compiler's code is hot for less time than V8 takes to optimise it with all that it calls. The flags would also
// slow a program that the command goes on to run.
if (purpose === 'compile' || purpose === 'check' || purpose === 'build')
  process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=120');
const script = loadScript<Command>(new URL('command.js', import.meta.url), purpose);
await script.exports.runCommand();
// A command that failed has not compiled all that the next one will need.
if (!process.exitCode) script.saveCode();
