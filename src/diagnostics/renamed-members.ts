// What the library called things before Cangjie 1.0. Older articles and models still write them.

const renamedMembers: ReadonlyMap<string, string> = new Map(
  Object.entries({
    append: 'add(element)',
    appendAll: 'add(all: elements)',
    prepend: 'add(element, at: 0)',
    prependAll: 'add(all: elements, at: 0)',
    insert: 'add(element, at: index)',
    insertAll: 'add(all: elements, at: index)',
    put: 'add(…)',
    putAll: 'add(all: elements)',
    putIfAbsent: 'addIfAbsent(key, value)',
    removeAll: 'remove(all: elements)',
    containsAll: 'contains(all: elements)',
    retainAll: 'retain(all: elements)',
    trimAsciiLeft: 'trimAsciiStart()',
    trimAsciiRight: 'trimAsciiEnd()',
    trimLeft: 'removePrefix(prefix)',
    trimRight: 'removeSuffix(suffix)',
    padLeft: 'padStart(width)',
    padRight: 'padEnd(width)',
  }),
);

const renamedLabels: ReadonlyMap<string, string> = new Map([['item', 'repeat']]);

/** How to write the member today, if the type has its successor. */
export function currentMember(name: string, known: string[]): string | undefined {
  const current = renamedMembers.get(name);
  return current && known.includes(current.split('(')[0]) ? current : undefined;
}

export function currentLabel(label: string, known: string[]): string | undefined {
  return known.find((each) => each === renamedLabels.get(label));
}
