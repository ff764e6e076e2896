// A facade gives one package's exports, out of the JavaScript module that holds all the packages of a Cangjie module.
import { initializerName, sharedName } from '../link/border/shared-names.ts';

export interface ExportingPackage {
  name: string;
  /** A `constant` is exported as a function that gives its value. */
  exports: { name: string; kind: 'value' | 'constant' | 'type' }[];
}

export function reexport(
  { name: packageName }: ExportingPackage,
  exports: ExportingPackage['exports'],
  specifier: string,
): string {
  const lines = exports.map(
    ({ name, kind }) => `  ${kind === 'type' ? 'type ' : ''}${sharedName(packageName, name)} as ${name},\n`,
  );
  return `export {\n${lines.join('')}} from ${JSON.stringify(specifier)};\n`;
}

export function facade(exporter: ExportingPackage, specifier: string): string {
  const constants = exporter.exports.filter(({ kind }) => kind === 'constant');
  const imported = [initializerName(exporter.name), ...constants.map(({ name }) => sharedName(exporter.name, name))];
  return [
    `import { ${imported.join(', ')} } from ${JSON.stringify(specifier)};\n`,
    `${imported[0]}();\n`,
    ...constants.map(
      ({ name }, i) => `const $${name} = /* @__PURE__ */ ${imported[i + 1]}();\nexport { $${name} as ${name} };\n`,
    ),
    reexport(
      exporter,
      exporter.exports.filter(({ kind }) => kind === 'value'),
      specifier,
    ),
  ].join('');
}
