export const CORNER_TERMS: Readonly<Record<string, string>> = {};
