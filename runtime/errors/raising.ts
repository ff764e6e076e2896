import { Fault } from './faults.ts';

/** Lets library code throw without bringing the exception classes into the output. */
export function raiseFault(className: string, message: string): never {
  throw new Fault(className, message);
}
