// A module's full name is `name`, or `organization::name`.

export const isSimpleName = (name: string): boolean => /^_*[A-Za-z]\w*$/.test(name);

export function splitName(fullName: string): { organization: string; name: string } {
  const [name, organization = ''] = fullName.split('::').reverse();
  return { organization, name };
}

export const isModuleName = (fullName: string): boolean =>
  fullName.split('::').length <= 2 && fullName.split('::').every(isSimpleName);

export const moduleOf = (dottedName: string): string => dottedName.split('.')[0];

/** Windows allows no colon in the name of a file. */
export const asFileName = (name: string): string => name.replace('::', '@');
