import { waitForHost } from '../../threads/host-waits.ts';
import { ThreadQueue, wakeAll, type Steps } from '../../threads/records.ts';

/** The addresses of a host, by the system's resolver, with those of IPv4 first. There are none if it fails. */
export function* waitToResolve(domain: string): Steps<string[]> {
  const queue = new ThreadQueue();
  let addresses: string[] = [];
  process.getBuiltinModule('node:dns').lookup(domain, { all: true, verbatim: false }, (failure, found) => {
    if (!failure) addresses = [...new Set(found.map(({ address }) => address))];
    wakeAll(queue);
  });
  yield* waitForHost(queue, Infinity, 'the address of a host');
  return addresses;
}
