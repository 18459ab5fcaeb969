export const CLOCK_QUERIES = {};
