export const COMPARE_QUERIES = {};
