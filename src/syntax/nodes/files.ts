import type * as ast from '../ast.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import type { Cursor } from './cursor.ts';
import { readDeclarations } from './declarations.ts';
import { readAnnotation } from './heads.ts';
import type { NodeRecord, Parts } from './node-record.ts';

export type Program = ast.File & { features: ast.Annotation[] | null };

const annotationsOf = (cursor: Cursor, written: ast.Annotation[]): NodeRecord[] =>
  written.map((each) => readAnnotation(cursor, each));

/** Reads `org::a.b.c`. The last name is missing where a `{` stands for it. */
function readPath(cursor: Cursor): { prefix: Parts; last?: TokenRecord } {
  const name = (): TokenRecord | undefined => (cursor.sees('{') ? undefined : cursor.next());
  const prefix = { prefixPaths: [] as TokenRecord[], prefixDots: [] as TokenRecord[] };
  let last = name();
  const orgSeparator = last && cursor.take('::');
  const organization = orgSeparator && { orgName: last, orgSeparator };
  if (organization) last = name();
  for (let dot; last && (dot = cursor.take('.')); last = name()) {
    prefix.prefixPaths.push(last);
    prefix.prefixDots.push(dot);
  }
  return { prefix: { ...organization, ...prefix }, last };
}

/** For a list in braces that the tree does not have in the form in which it is written. */
function bracedItems(cursor: Cursor, name: string, read: () => NodeRecord): Parts {
  const items: NodeRecord[] = [];
  const commas: TokenRecord[] = [];
  while (!cursor.sees('}')) {
    items.push(read());
    if (cursor.sees(',')) commas.push(cursor.next());
  }
  return { [name]: items, commas };
}

function importContent(cursor: Cursor): NodeRecord {
  return cursor.node('ImportContent', () => {
    const { prefix, last } = readPath(cursor);
    if (last) return { ...prefix, identifier: last, importAlias: cursor.sees('as') && [cursor.next(), cursor.next()] };
    return {
      ...prefix,
      lBrace: cursor.next(),
      ...bracedItems(cursor, 'items', () => importContent(cursor)),
      rBrace: cursor.next(),
    };
  });
}

export function readImport(cursor: Cursor, { annotations, modifiers }: ast.Import): NodeRecord {
  return cursor.node('ImportList', () => ({
    annotations: annotationsOf(cursor, annotations),
    modifier: modifiers.map(() => cursor.next())[0],
    keywordI: cursor.next(),
    content: importContent(cursor),
  }));
}

export function readPackage(cursor: Cursor, { annotations, modifiers }: ast.Head): NodeRecord {
  return cursor.node('PackageHeader', () => {
    const head = {
      annotations: annotationsOf(cursor, annotations),
      accessible: modifiers.map(() => cursor.next())[0],
      keywordM: cursor.take('macro'),
      keywordP: cursor.next(),
    };
    const { prefix, last } = readPath(cursor);
    return { ...head, isAccessWritten: head.accessible, ...prefix, packageIdentifier: last };
  });
}

export function readFeatures(cursor: Cursor, annotations: ast.Annotation[]): NodeRecord {
  const feature = (): NodeRecord =>
    cursor.node('FeatureId', () => {
      const { prefix, last } = readPath(cursor);
      return { identifiers: [...(prefix.prefixPaths as TokenRecord[]), last!], dots: prefix.prefixDots };
    });
  return cursor.node('FeaturesDirective', () => ({
    annotations: annotationsOf(cursor, annotations),
    keyword: cursor.next(),
    featuresSet: cursor.node('FeaturesSet', () => ({
      lCurl: cursor.next(),
      ...bracedItems(cursor, 'content', feature),
      rCurl: cursor.next(),
    })),
  }));
}

export function readProgram(cursor: Cursor, program: Program): NodeRecord {
  return cursor.node('Program', () => ({
    featuresDirective: program.features && readFeatures(cursor, program.features),
    packageHeader: program.package && readPackage(cursor, program.package),
    importLists: program.imports.map((node) => readImport(cursor, node)),
    decls: readDeclarations(cursor, program.declarations),
  }));
}
