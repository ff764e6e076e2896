// Where threads meet promises: a call that may wait is a Promise to JavaScript, and a thread can wait for one.
import { newThreadQueue, wakeAll, type Steps } from '../threads/records.ts';
import {
  completeNow,
  isSteps,
  replayEnding,
  runThreads,
  spawnRecord,
  startThread,
  waitInQueue,
  type Ending,
} from '../threads/scheduler.ts';
import { enterCangjie, leaveCangjie } from './errors.ts';
import { giveValue, type BorderType } from './values.ts';

/** The result of a function that may wait. It runs in a thread of its own, which starts at once, as an async function does. */
export function promisedType(result: BorderType): BorderType {
  return {
    take: result.take.bind(result),
    give(outcome: unknown, place) {
      if (!isSteps(outcome)) return giveValue(result, outcome, place);
      const ended = new Promise<Ending>((resolve) => startThread(spawnRecord(), () => outcome, resolve));
      runThreads();
      return ended.then((ending) =>
        giveValue(
          result,
          enterCangjie(() => replayEnding(ending)),
          place,
        ),
      );
    },
  };
}

/** The result of a function value that only passes its turn. */
export function completedType(result: BorderType): BorderType {
  return {
    take: result.take.bind(result),
    give: (outcome: unknown, place) =>
      giveValue(
        result,
        enterCangjie(() => completeNow(outcome)),
        place,
      ),
  };
}

export function* awaitPromise(promise: unknown): Steps {
  const queue = newThreadQueue();
  let settled!: PromiseSettledResult<unknown>;
  void Promise.allSettled([promise]).then(([outcome]) => {
    settled = outcome;
    wakeAll(queue);
    runThreads();
  });
  yield* waitInQueue(queue, Infinity, 'a Promise');
  return leaveCangjie(() => {
    if (settled.status === 'rejected') throw settled.reason;
    return settled.value;
  });
}
