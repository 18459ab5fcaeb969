export const COMPARE_TERMS: Readonly<Record<string, string>> = {};
