import { parentPort, workerData } from 'node:worker_threads';
import { compileOnThisStack } from '../driver/compile.ts';

parentPort!.postMessage(await compileOnThisStack(workerData));
