export const STATISTICS_TERMS: Readonly<Record<string, string>> = {};
