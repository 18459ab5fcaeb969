export const STATISTICS_QUERIES = {};
