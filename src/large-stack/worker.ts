import { parentPort, workerData } from 'node:worker_threads';
import { compileOnThisStack } from '../compile.ts';

parentPort!.postMessage(await compileOnThisStack(workerData));
