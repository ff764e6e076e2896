import { deprecationWarning, error, type Wording } from '../wording.ts';
import { placeWords } from './declarations.ts';

const deprecation = (name: string, since?: string, advice?: string): Wording => ({
  message: `'${name}' is deprecated${since ? ` since ${since}` : ''}`,
  hint: advice,
});

export const annotationMessages = {
  unknownAnnotation: error('unknown-annotation', 'No annotation has this name.', (name: string) => ({
    message: `'@${name}' is not an annotation`,
    hint: "a class that is marked '@Annotation' defines one; a macro must be imported from its macro package",
  })),
  misplacedAnnotation: error(
    'misplaced-annotation',
    'An annotation does not apply to this kind of declaration.',
    (name: string, role: string, place: string) => `'@${name}' does not apply to this ${role} ${placeWords(place)}`,
  ),
  duplicateAnnotation: error(
    'duplicate-annotation',
    'A built-in annotation is repeated.',
    (name: string) => `'@${name}' is written twice`,
  ),
  annotationArguments: error(
    'annotation-arguments',
    'An annotation has the wrong arguments.',
    (name: string, expected: string) => `'@${name}' takes ${expected}`,
  ),
  invalidAnnotationClass: error(
    'invalid-annotation-class',
    'An annotation class can be inherited, or has no `const` constructor.',
    (name: string, rule: string) => `the annotation class '${name}' ${rule}`,
  ),
  deprecated: deprecationWarning('deprecated', 'A deprecated declaration is used.', deprecation),
  strictlyDeprecated: error(
    'strictly-deprecated',
    'A declaration that is deprecated with `strict: true` is used.',
    deprecation,
  ),
};
