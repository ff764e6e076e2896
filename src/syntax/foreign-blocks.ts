import type * as ast from './ast.ts';

/** The members of a `foreign` block, each as it would be written by itself. */
export function membersOfForeignBlock(block: ast.ForeignBlock): ast.Member[] {
  return block.members.map((member) => {
    const isOwn = ({ name }: ast.Annotation): boolean => member.annotations.some((own) => own.name.text === name.text);
    const foreign = { text: 'foreign', start: member.start, end: member.end };
    return {
      ...member,
      annotations: [...block.annotations.filter((each) => !isOwn(each)), ...member.annotations],
      modifiers: [...block.modifiers, ...member.modifiers.filter(({ text }) => text !== 'foreign'), foreign],
    };
  });
}
