/**
 * Options of `compile` that together force each whole-program choice on and off; see src/link/choices.ts. A program with
 * threads cannot own its elements, and words take the place of slices for their type, so those are forced apart.
 */
export const FORCED_CHOICES = {
  'with slices, owned elements and erasure': {
    forced: { slices: true, ownedElements: true, erasure: true, halves: false },
  },
  'with halves and threads': { forced: { halves: true, threads: true, erasure: false } },
  'without the optimiser': { optimize: false },
};
