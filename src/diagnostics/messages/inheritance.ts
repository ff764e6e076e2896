export const inheritanceMessages = {};
