import { parentPort, workerData } from 'node:worker_threads';
import { compileWith } from '../driver/compile.ts';
import { nodeHost } from './node-host.ts';

// This is the large stack, so there is no other to try.
parentPort!.postMessage(await compileWith({ ...nodeHost, compileOnLargeStack: undefined }, workerData));
