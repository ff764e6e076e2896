/** Splits a command line as a shell would, but expands nothing. A backslash escapes only a quote or a space. */
export function splitWords(line: string): string[] {
  const quotedPart = /"((?:\\"|[^"])*)"|'([^']*)'|\\(["' ])/g;
  const words = line.match(new RegExp(`(?:${quotedPart.source}|\\S)+`, 'g')) ?? [];
  return words.map((word) =>
    word.replace(
      quotedPart,
      (_, double?: string, single?: string, escaped?: string) => double?.replaceAll('\\"', '"') ?? single ?? escaped!,
    ),
  );
}
