export const flowMessages = {};
