// The built-in macros that tell where they stand.
import { packageNameOf, type ParsedFile } from '../syntax/parse.ts';

const positions = {
  sourcePackage: packageNameOf,
  sourceFile: ({ source }: ParsedFile): string => source.path.replace(/^.*[\\/]/, ''),
  sourceLine: ({ source }: ParsedFile, offset: number): number => source.positionOf(offset).line,
};

export type PositionMacro = keyof typeof positions;

export const isPositionMacro = (name: string): name is PositionMacro => Object.hasOwn(positions, name);

export function positionValue(name: PositionMacro, file: ParsedFile, offset: number): string | number {
  return positions[name](file, offset);
}
