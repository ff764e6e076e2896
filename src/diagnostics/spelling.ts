function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], earlier[j - 2] + 1);
    }
    [earlier, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The known name that `name` is most likely a slip for, if any is close enough. */
export function nearestSpelling(name: string, known: string[]): string | undefined {
  let nearest: string | undefined;
  let least = Math.floor((name.length + 1) / 3) + 1;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least && distance < name.length) [nearest, least] = [candidate, distance];
  }
  return nearest;
}
