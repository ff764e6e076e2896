// Leaves out the findings that a syntax error or a failed import may have caused. Most are never made, since what is
// lost has the invalid type (resolve/gaps.ts). These are the ones about a construct or a declaration as a whole.
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import type { FileScope, Program } from '../model/program.ts';
import { hasFailedImport, isIncomplete } from '../resolve/gaps.ts';
import { isWithin } from './flow/code.ts';

const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

/** Such as a field that nothing initialises, or a method that is not implemented or overrides none. */
function isAboutIncompleteType(file: FileScope, { span, problem }: Finding): boolean {
  const owner = file.symbols.find(({ node }) => isWithin(span, node));
  if ((owner?.kind !== 'type' && owner?.kind !== 'extension') || !isIncomplete(owner)) return false;
  if (problem.code === problems.unknownName.code || problem.code === problems.typeMismatch.code) return false;
  // A constructor or an accessor that cjts adds has the place of a name as its body.
  return !owner.functions.some((each) => isWithin(span, each.node.body) && !isWithin(span, each.span));
}

export function withoutFollowOns(program: Program, findings: Finding[]): Finding[] {
  const files = new Map(program.ordered.flatMap((each) => each.files.map((file) => [file.source, file])));
  const isDamaged = (place?: { source: Source; span: Span }): boolean =>
    !!place && !!files.get(place.source)?.tree.damage?.some((each) => touches(each, place.span));
  return findings.filter((finding) => {
    const { source, problem } = finding;
    if (problem.group === 'unused' || isDamaged(finding) || isDamaged(problem.related)) return false;
    // What is lost may have told the type, or the overload.
    if (problem.code === problems.cannotInfer.code || problem.code === problems.ambiguousCall.code) return false;
    const file = files.get(source);
    if (!file || !program.gaps) return true;
    if (problem.code === problems.unknownMacro.code) return !hasFailedImport(file);
    if (problem.code === problems.noOperator.code && program.gaps.words.has('operator')) return false;
    return !isAboutIncompleteType(file, finding);
  });
}
