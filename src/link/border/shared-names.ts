// A bundler gets one JavaScript module for all the packages of a Cangjie module. These are the names that it exports.

export const sharedName = (packageName: string, name: string): string =>
  `${packageName.replace(/\.|::/g, '$')}$$${name}`;
export const initializerName = (packageName: string): string => sharedName(packageName, '$initialize');
