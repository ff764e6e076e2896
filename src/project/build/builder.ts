// Writes the products that are out of date.
import { sha256 } from '../../files/digest.ts';
import { shown } from '../../files/paths.ts';
import { refuseStaticArchives } from '../../files/static-archives.ts';
import type { SharedResult } from '../../driver/options.ts';
import type { Project } from '../project.ts';
import { compilerIdentity } from './compiler-identity.ts';
import { libraryFiles, SHARED_MODULE } from './library-files.ts';
import { OutputFolder, PRIVATE, type OutputFiles } from './output-folder.ts';
import { folderOf, type Product } from './products.ts';
import { moduleFiles, programFiles } from './program-files.ts';
import { TreeCache } from './tree-cache.ts';

export class Builder {
  readonly output: OutputFolder;
  private readonly trees: TreeCache;

  constructor(
    private readonly project: Project,
    folder = project.targetFolder,
    private readonly target: 'node' | 'browser' = project.request.target === 'browser' ? 'browser' : 'node',
  ) {
    this.output = new OutputFolder(folder);
    this.trees = new TreeCache(this.output.pathOf(`${PRIVATE}/trees`), project.reporter);
  }

  /** Of everything that the product is made from. Finding it parses nothing. */
  private fingerprintOf({ output, minify, packages, starts }: Product): string {
    const { strict, int64 } = this.project.request;
    const sources = packages
      .flatMap((each) => each.sources)
      .map((source) => ({ ...source, text: sha256(source.text) }));
    const described = output === 'library' && starts[0].manifest.head.value;
    const parts = [compilerIdentity, this.output.folder, output, minify, strict, int64, described];
    return sha256(JSON.stringify([...parts, starts.map(({ name }) => name), sources]));
  }

  private filesOf(product: Product, result: SharedResult): OutputFiles {
    const { name, output, packages, starts } = product;
    const sources = packages.flatMap((each) => each.sources).map(({ path }) => path);
    const mapFolder = this.project.request.debug ? this.output.pathOf(folderOf(product)) : undefined;
    const { manifest } = starts[0];
    return output === 'library' && manifest.kind === 'module'
      ? {
          ...moduleFiles(`${name}/${SHARED_MODULE}.mjs`, result, sources, mapFolder),
          ...libraryFiles(name, manifest, result),
        }
      : { ...moduleFiles(`${name}.mjs`, result, sources, mapFolder), ...programFiles(name, result) };
  }

  async build(product: Product): Promise<void> {
    const { project, output, target } = this;
    const place = shown(output.pathOf(product.name));
    refuseStaticArchives(product.packages.flatMap((each) => each.sources));
    const fingerprint = this.fingerprintOf(product);
    if (output.isCurrent(product.name, fingerprint)) return project.reporter.log(`up to date: ${place}`);
    // A build with nothing to do never loads the compiler.
    const { compileProduct } = await import('./compile-product.ts');
    const result = await compileProduct(project, product, {
      target,
      cache: this.trees,
      sourcemap: product.output !== 'library' || project.request.debug,
      outputFolder: output.pathOf(folderOf(product)),
    });
    const skipped = await output.write(product.name, this.filesOf(product, result), fingerprint);
    project.reporter.log(`write ${place}`);
    if (skipped.length > 0 && product.output === 'executable')
      project.reporter.warn(`${place} is not from cjts, and is left as it is; the program is ${place}.mjs`);
  }
}
