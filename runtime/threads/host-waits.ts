// Waiting for an event of Node, such as the arrival of bytes. A listener notes the event and wakes a queue, and the thread
// asks again:
//
//     socket.on('data', (chunk) => { chunks.push(chunk); wakeAll(readers); });
//     while (chunks.length === 0) if (!(yield* waitForHost(readers, deadline, 'a socket'))) return undefined;
//
// The source of the events must be `unref`ed. Then it is the waiting thread that keeps Node running, so an idle socket hides
// no deadlock.
import { currentRecord, makeReady, type Steps, type ThreadQueue } from './records.ts';
import { atProgramEnd, countHostWaits, waitInQueue } from './scheduler.ts';

let hostKeeper: NodeJS.Timeout | undefined;

function keepHostRunning(change: 1 | -1): void {
  if (!hostKeeper) {
    hostKeeper = setInterval(() => {}, 0x7fffffff);
    atProgramEnd(() => clearInterval(hostKeeper));
  }
  if (countHostWaits(change) > 0) hostKeeper.ref();
  else hostKeeper.unref();
}

/** The event may have come in time while threads kept Node from seeing it. So Node gets one more look. */
function* waitForNextPoll(queue: ThreadQueue, what: string): Steps<boolean> {
  const record = currentRecord();
  let isLate = false;
  const giveUp = (): void => {
    isLate = record.queue === queue;
    if (isLate) makeReady(record);
  };
  // Node polls once between two immediates.
  let immediate = setImmediate(() => (immediate = setImmediate(giveUp)));
  try {
    yield* waitInQueue(queue, Infinity, what);
  } finally {
    clearImmediate(immediate);
  }
  return !isLate;
}

/** Gives false if the deadline came first. */
export function* waitForHost(queue: ThreadQueue, deadline: number, what: string): Steps<boolean> {
  keepHostRunning(1);
  try {
    return (yield* waitInQueue(queue, deadline, what)) || (yield* waitForNextPoll(queue, what));
  } finally {
    keepHostRunning(-1);
  }
}
